package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Value range analysis finds the values that each integer and boolean can have. It is abstract interpretation over intervals (Cousot and Cousot, "Static Determination of
 * Dynamic Properties of Programs", 1976), cut down to a few walks of the dominator tree.
 *
 * <p>A walk knows all that flows into a block, except along back edges. Of those it guesses that an induction variable which
 * starts non-negative stays so. If a back edge refutes a guess, the walk is repeated without it. Once all guesses hold,
 * one more walk uses what the back edges were seen to carry, which finds upper bounds.
 */
public final class RangeAnalysis {
    /** After so many walks with refuted guesses, no more are made. */
    private static final int MAX_GUESSING_WALKS = 3;

    private final Dominators dominators;
    private final List<Block> preorder;
    private final @Nullable ValueRange[] atDefinition;
    private final Map<Instruction, List<ValueRange>> operandRanges = new HashMap<>();
    private final Set<Block> headers = new HashSet<>();
    private final Set<Parameter> refuted = new HashSet<>();

    public RangeAnalysis(Dominators dominators) {
        this.dominators = dominators;
        preorder = dominators.preorder();
        atDefinition = new ValueRange[dominators.flow().function().localCount()];
        findHeaders();
        Walk walk = new Walk(this::guess).run();
        for (int walks = 1; walk.refutesAGuess; walks++) {
            Assumption next = walks < MAX_GUESSING_WALKS ? this::guess : RangeAnalysis::anything;
            walk = new Walk(next).run();
        }
        if (!headers.isEmpty()) {
            Map<Parameter, ValueRange> carried = walk.incoming;
            new Walk((parameter, start) -> carried.getOrDefault(parameter, start)).run();
        }
    }

    /** The blocks that a walk comes to before it has seen all the edges into them. */
    private void findHeaders() {
        Set<Block> seen = new HashSet<>();
        for (Block block : preorder) {
            seen.add(block);
            for (Edge edge : block.edges()) {
                if (seen.contains(edge.target())) {
                    headers.add(edge.target());
                }
            }
        }
    }

    private ValueRange guess(Parameter parameter, ValueRange start) {
        ValueRange all = ValueRange.of(parameter.type());
        return start.isNonNegative() && !refuted.contains(parameter) ? new ValueRange(0, all.max()) : all;
    }

    private static ValueRange anything(Parameter parameter, ValueRange start) {
        return ValueRange.of(parameter.type());
    }

    /** The range of an integer or boolean result. */
    public ValueRange of(Local local) {
        ValueRange range = atDefinition[local.id()];
        return range != null ? range : ValueRange.of(local.type());
    }

    /** The range of an operand of an instruction with an integer or boolean result, as known at that instruction. */
    public ValueRange operand(Instruction instruction, int index) {
        return requireNonNull(operandRanges.get(instruction)).get(index);
    }

    private static boolean isTracked(Value value) {
        return value.type().isInteger() || value.type() == Primitive.BOOL;
    }

    /** Gives the range of a loop's parameter, from the range that it starts with. */
    private interface Assumption {
        ValueRange of(Parameter parameter, ValueRange start);
    }

    private final class Walk {
        private final Assumption assumption;
        private final PathFacts facts = new PathFacts(dominators, atDefinition);
        private final Map<Parameter, ValueRange> incoming = new HashMap<>();
        private final Set<Block> visited = new HashSet<>();
        private boolean refutesAGuess;

        Walk(Assumption assumption) {
            this.assumption = assumption;
        }

        Walk run() {
            for (Block block : preorder) {
                enter(block);
                block.body().forEach(instruction -> evaluate(instruction, block));
                block.edges().forEach(edge -> follow(edge, block));
            }
            return this;
        }

        private void enter(Block block) {
            visited.add(block);
            for (Parameter parameter : block.parameters()) {
                ValueRange start = incoming.get(parameter);
                atDefinition[parameter.id()] =
                        start != null && headers.contains(block) ? assumption.of(parameter, start) : start;
            }
            List<ControlFlow.Incoming> edges = dominators.flow().incoming(block);
            if (edges.size() == 1) {
                facts.assume(relationOn(edges.get(0).edge(), edges.get(0).source()), block);
            }
        }

        private static PathFacts.@Nullable Relation relationOn(Edge edge, Block source) {
            Instruction branch = source.terminator();
            return branch.is(Opcode.BRANCH)
                    ? PathFacts.Relation.of(branch.operand(0), edge.equals(branch.edge(0)))
                    : null;
        }

        private void evaluate(Instruction instruction, Block block) {
            if (instruction.is(Opcode.CHECK)) {
                facts.assume(PathFacts.Relation.of(instruction.operand(0), true), block);
            } else if (isTracked(instruction)) {
                List<ValueRange> operands = new ArrayList<>(instruction.operandCount());
                instruction.operands().forEach(operand -> operands.add(facts.rangeOf(operand, block)));
                operandRanges.put(instruction, operands);
                atDefinition[instruction.id()] =
                        isInBounds(instruction, block) ? ValueRange.of(1) : RangeRules.resultOf(instruction, operands);
            }
        }

        /** The one symbolic rule: an index that counts up from zero, inside a loop that stops at the length. */
        private boolean isInBounds(Instruction test, Block block) {
            return test.is(Opcode.BELOW)
                    && facts.rangeOf(test.operand(0), block).isNonNegative()
                    && facts.isLess(test.operand(0), test.operand(1), block);
        }

        private void follow(Edge edge, Block source) {
            List<Parameter> parameters = edge.target().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                Parameter parameter = parameters.get(i);
                if (isTracked(parameter)) {
                    ValueRange carried = facts.rangeOf(edge.argument(i), source, relationOn(edge, source));
                    incoming.merge(parameter, carried, ValueRange::union);
                    if (visited.contains(edge.target())
                            && carried.min() < of(parameter).min()) {
                        refutesAGuess |= refuted.add(parameter);
                    }
                }
            }
        }
    }
}

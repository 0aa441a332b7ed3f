package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Effect;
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
 * Induction variable analysis, or scalar evolution, for one innermost loop: which values stay the same, and which change
 * by the same step in every iteration. Wolfe, "Beyond Induction Variables", 1992.
 *
 * <ol>
 *   <li>Each i64 of the loop is written as a {@link Polynomial} of invariants, the header's parameters, and whatever
 *       else is no sum or product.
 *   <li>A parameter {@code p} is a basic induction variable if the back edge carries {@code p} plus an invariant.
 *   <li>A polynomial that is linear in those is a derived induction variable: an {@link AffineValue}.
 * </ol>
 */
public final class InductionVariables {
    /** A larger polynomial is not worth having, and repeated multiplication would make it grow exponentially. */
    private static final int MAX_POLYNOMIAL_SIZE = 24;

    private final Loop loop;
    private final Loops loops;
    private final ControlFlow.Incoming entry;
    private final ControlFlow.Incoming backEdge;
    private final Set<Value> defined = new HashSet<>();
    private final Set<Value> varying = new HashSet<>();
    private final Map<Value, Polynomial> polynomials = new HashMap<>();
    private final Map<Value, AffineValue> basic = new HashMap<>();

    private InductionVariables(Loop loop, Loops loops) {
        this.loop = loop;
        this.loops = loops;
        // Edges are listed in reverse postorder of their sources.
        entry = loops.flow().incoming(loop.header()).get(0);
        backEdge = loops.flow().incoming(loop.header()).get(1);
        for (Block block : loop.ownBlocks()) {
            defined.addAll(block.parameters());
            varying.addAll(block.parameters());
            block.body().forEach(this::describe);
        }
        for (int i = 0; i < loop.header().parameters().size(); i++) {
            findStep(loop.header().parameters().get(i), i);
        }
    }

    /** The analysis of a loop that has one way in, one back edge and no cycle inside it. Null for any other loop. */
    public static @Nullable InductionVariables of(Loop loop, Loops loops) {
        boolean isSimple = loop.children().isEmpty()
                && loops.flow().incoming(loop.header()).size() == 2
                && hasNoInnerCycle(loop, loops.flow());
        return isSimple ? new InductionVariables(loop, loops) : null;
    }

    private static boolean hasNoInnerCycle(Loop loop, ControlFlow flow) {
        for (Block block : loop.ownBlocks().subList(1, loop.ownBlocks().size())) {
            for (ControlFlow.Incoming incoming : flow.incoming(block)) {
                if (flow.position(incoming.source()) >= flow.position(block)) {
                    return false;
                }
            }
        }
        return true;
    }

    private void describe(Instruction instruction) {
        defined.add(instruction);
        boolean dependsOnOperandsAlone = instruction.effect() == Effect.PURE || instruction.is(Opcode.LENGTH);
        if (!dependsOnOperandsAlone || !instruction.operands().stream().allMatch(this::isInvariant)) {
            varying.add(instruction);
        }
        Polynomial polynomial = instruction.type() == Primitive.I64 ? expand(instruction) : null;
        if (polynomial != null && polynomial.size() <= MAX_POLYNOMIAL_SIZE) {
            polynomials.put(instruction, polynomial);
        }
    }

    private @Nullable Polynomial expand(Instruction instruction) {
        return switch (instruction.opcode()) {
            case ADD -> operand(instruction, 0).plus(operand(instruction, 1));
            case SUB -> operand(instruction, 0).minus(operand(instruction, 1));
            case MUL -> operand(instruction, 0).times(operand(instruction, 1));
            case NEG -> operand(instruction, 0).times(-1);
            default -> null;
        };
    }

    private Polynomial operand(Instruction instruction, int index) {
        return polynomialOf(instruction.operand(index));
    }

    private Polynomial polynomialOf(Value value) {
        Polynomial polynomial = polynomials.get(value);
        return polynomial != null ? polynomial : Polynomial.of(value);
    }

    private void findStep(Parameter parameter, int index) {
        if (parameter.type() == Primitive.I64) {
            Polynomial step = polynomialOf(backEdge.edge().argument(index)).minus(Polynomial.of(parameter));
            if (step.terms().keySet().stream().flatMap(List::stream).allMatch(this::isInvariant)) {
                basic.put(parameter, new AffineValue(Polynomial.of(entry.edge().argument(index)), step));
            }
        }
    }

    /** How an i64 changes from iteration to iteration, or null if it is not affine. An invariant has the step 0. */
    public @Nullable AffineValue affine(Value value) {
        if (value.type() != Primitive.I64) {
            return null;
        }
        Polynomial start = Polynomial.ZERO;
        Polynomial step = Polynomial.ZERO;
        for (Map.Entry<List<Local>, Long> term : polynomialOf(value).terms().entrySet()) {
            AffineValue part = affineTerm(term.getKey(), term.getValue());
            if (part == null) {
                return null;
            }
            start = start.plus(part.start());
            step = step.plus(part.step());
        }
        return new AffineValue(start, step);
    }

    /** A product is affine if all its factors are invariant, except for at most one basic induction variable. */
    private @Nullable AffineValue affineTerm(List<Local> factors, long coefficient) {
        List<Local> invariants = new ArrayList<>();
        List<Local> others = new ArrayList<>();
        factors.forEach(factor -> (isInvariant(factor) ? invariants : others).add(factor));
        Polynomial scale = Polynomial.term(invariants, coefficient);
        if (others.isEmpty()) {
            return new AffineValue(scale, Polynomial.ZERO);
        }
        AffineValue variable = others.size() == 1 ? basic.get(others.get(0)) : null;
        return variable == null
                ? null
                : new AffineValue(variable.start().times(scale), variable.step().times(scale));
    }

    /** Whether the value is the same in every iteration. It may still be computed inside the loop. */
    public boolean isInvariant(Value value) {
        return !varying.contains(value);
    }

    public boolean isDefinedInLoop(Value value) {
        return defined.contains(value);
    }

    /** Whether each iteration that reaches the back edge has run this block. */
    public boolean runsInEveryIteration(Block block) {
        return loops.dominators().dominates(block, backEdge.source());
    }

    /** Whether an edge from inside the loop leaves it. */
    public boolean isExit(Edge edge) {
        return !loops.contains(loop, edge.target());
    }

    public Loop loop() {
        return loop;
    }

    public Loops loops() {
        return loops;
    }

    /** The only edge into the loop from outside. */
    public ControlFlow.Incoming entry() {
        return entry;
    }

    public Edge backEdge() {
        return backEdge.edge();
    }
}

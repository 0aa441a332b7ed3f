package etude.opt.scalar;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.ConstantFolder;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.Uses;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Sparse conditional constant propagation. Wegman and Zadeck, "Constant Propagation with Conditional Branches", 1991.
 *
 * <p>The analysis is optimistic. No block is taken to run, and no value to be anything, until there is a reason. A
 * value can then move down the lattice twice: from unknown to one constant, and from there to varying. So it finds constants that
 * go around a loop, which folding one instruction at a time cannot.
 */
public final class ConstantPropagation {
    private final Function function;
    private final Uses uses;
    private final boolean[] runs;

    /** For each local: null while unknown, then a constant, and the local itself once it is known to vary. */
    private final @Nullable Value[] lattice;

    private final Deque<Instruction> worklist = new ArrayDeque<>();

    private ConstantPropagation(Function function) {
        this.function = function;
        uses = new Uses(function);
        runs = new boolean[function.blockCount()];
        lattice = new Value[function.localCount()];
    }

    public static void run(Function function) {
        ConstantPropagation constants = new ConstantPropagation(function);
        constants.propagate();
        constants.rewrite();
        Tidy.up(function);
    }

    private void propagate() {
        function.parameters().forEach(parameter -> lower(parameter, parameter));
        reach(function.entry());
        while (!worklist.isEmpty()) {
            Instruction instruction = worklist.remove();
            if (instruction.opcode().isTerminator()) {
                followEdges(instruction);
            } else if (instruction.type() != Primitive.VOID) {
                evaluate(instruction);
            }
        }
    }

    private void reach(Block block) {
        if (!runs[block.id()]) {
            runs[block.id()] = true;
            worklist.addAll(block.instructions());
        }
    }

    private void evaluate(Instruction instruction) {
        if (instruction.equals(lattice[instruction.id()])) {
            return;
        }
        List<Value> operands = new ArrayList<>();
        for (Value operand : instruction.operands()) {
            operands.add(known(operand));
        }
        Constant folded = ConstantFolder.fold(instruction.opcode(), instruction.type(), operands);
        lower(instruction, folded != null ? folded : instruction);
    }

    private void followEdges(Instruction terminator) {
        for (Edge edge : possibleEdges(terminator)) {
            List<Parameter> parameters = edge.target().parameters();
            for (int i = 0; i < parameters.size(); i++) {
                lower(parameters.get(i), known(edge.argument(i)));
            }
            reach(edge.target());
        }
    }

    private List<Edge> possibleEdges(Instruction terminator) {
        if (terminator.is(Opcode.BRANCH) && known(terminator.operand(0)) instanceof Constant.Int condition) {
            return List.of(terminator.edge(condition.value() != 0 ? 0 : 1));
        }
        return terminator.edges();
    }

    // No operand is ever unknown: the queue takes a block's instructions in order, and after those of its dominators.
    private Value known(Value value) {
        return value instanceof Local local ? requireNonNull(lattice[local.id()]) : value;
    }

    /** Takes in that the local can have the given value. */
    private void lower(Local local, Value value) {
        Value old = lattice[local.id()];
        Value met = value instanceof Constant && (old == null || old.equals(value)) ? value : local;
        lattice[local.id()] = met;
        if (old == null || old.equals(met)) {
            return;
        }
        for (Instruction user : uses.of(local)) {
            if (runs[uses.blockOf(user).id()]) {
                worklist.add(user);
            }
        }
    }

    private void rewrite() {
        for (Block block : function.blocks()) {
            if (runs[block.id()]) {
                block.instructions().forEach(instruction -> instruction.mapInputs(this::known));
                block.instructions().removeIf(instruction -> lattice[instruction.id()] instanceof Constant);
                removeImpossibleEdge(block);
            }
        }
    }

    private void removeImpossibleEdge(Block block) {
        List<Edge> possible = possibleEdges(block.terminator());
        if (possible.size() < block.edges().size()) {
            new Emitter(block, block.removeTerminator().span()).jump(possible.get(0));
        }
    }
}

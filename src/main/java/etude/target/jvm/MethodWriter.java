package etude.target.jvm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.ATHROW;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.POP;
import static org.objectweb.asm.Opcodes.POP2;

import etude.ir.Block;
import etude.ir.Cases;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.analysis.Loops;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/**
 * Writes the code of one function: its blocks and their statements. Between two statements the operand stack is empty,
 * as it must be for HotSpot to switch to compiled code in the middle of a loop. Whatever ends in a run-time error
 * stands after all the rest.
 */
final class MethodWriter {
    private record FailurePath(Label label, Instruction check) {}

    private final Bytecode code;
    private final Symbols symbols;
    private final List<Block> blocks;
    private final ExpressionTrees trees;
    private final LocalSlots slots;
    private final DeadReferences deadReferences;
    private final ExpressionWriter expressions;
    private final Map<Block, Label> labels = new HashMap<>();
    private final List<FailurePath> failurePaths = new ArrayList<>();

    /** The block after the one being written, which can be reached without a jump. */
    private @Nullable Block next;

    /** How many more slots can be cleared before the method might be too large for HotSpot to compile. */
    private long clearingsLeft;

    MethodWriter(Function function, Bytecode code, Symbols symbols) {
        Loops loops = Loops.of(function);
        this.code = code;
        this.symbols = symbols;
        this.blocks = withFailuresLast(BlockOrder.of(loops));
        this.trees = new ExpressionTrees(function);
        this.slots = new LocalSlots(blocks, trees, loops);
        this.deadReferences = new DeadReferences(blocks, trees, slots);
        this.clearingsLeft = new CodeSize(function, trees).roomForClearings();
        this.expressions = new ExpressionWriter(code, symbols, trees, slots);
    }

    private static List<Block> withFailuresLast(List<Block> order) {
        List<Block> blocks = new ArrayList<>();
        List<Block> failing = new ArrayList<>();
        for (Block block : order) {
            (block.terminator().is(Opcode.FAIL) ? failing : blocks).add(block);
        }
        blocks.addAll(failing);
        return blocks;
    }

    int slotCount() {
        return slots.count();
    }

    void write() {
        for (Block block : blocks) {
            labels.put(block, new Label());
        }
        for (int i = 0; i < blocks.size(); i++) {
            next = i + 1 < blocks.size() ? blocks.get(i + 1) : null;
            code.place(labelOf(blocks.get(i)));
            for (Instruction statement : trees.statements(blocks.get(i))) {
                statement(statement);
            }
        }
        for (FailurePath path : failurePaths) {
            code.place(path.label());
            fail(path.check(), 1);
        }
        code.finish();
    }

    private void statement(Instruction instruction) {
        code.at(instruction);
        clear(deadReferences.before(instruction));
        switch (instruction.opcode()) {
            case JUMP -> follow(instruction.edge(0), next);
            case BRANCH -> branch(instruction);
            case SWITCH -> switchOn(instruction);
            case RETURN -> {
                expressions.operands(instruction, 0);
                code.op((instruction.operandCount() == 0 ? Kind.VOID : Kind.of(instruction.operand(0))).adapt(IRETURN));
            }
            case CHECK -> {
                FailurePath path = new FailurePath(new Label(), instruction);
                failurePaths.add(path);
                expressions.conditions().jumpOnOperand(instruction, 0, false, path.label());
            }
            case FAIL -> fail(instruction, 0);
            default -> assign(instruction);
        }
    }

    private void clear(BitSet dead) {
        for (int slot = dead.nextSetBit(0); slot >= 0 && clearingsLeft > 0; slot = dead.nextSetBit(slot + 1)) {
            code.op(ACONST_NULL);
            code.local(ASTORE, slot);
            clearingsLeft--;
        }
    }

    private void assign(Instruction instruction) {
        long step = increment(instruction);
        if (step != 0 && step == (short) step) {
            code.increment(slots.of(instruction), (int) step);
            return;
        }
        expressions.compute(instruction);
        if (slots.has(instruction)) {
            store(instruction);
        } else if (instruction.type() != Primitive.VOID) {
            code.op(Kind.of(instruction).size() == 2 ? POP2 : POP);
        }
    }

    /** The constant by which the instruction changes an int in its slot, or 0 if it does anything else. */
    private long increment(Instruction instruction) {
        if (instruction.type() == Primitive.I32
                && (instruction.is(Opcode.ADD) || instruction.is(Opcode.SUB))
                && slots.areShared(instruction, instruction.operand(0))
                && instruction.operand(1) instanceof Constant.Int amount) {
            return instruction.is(Opcode.ADD) ? amount.value() : -amount.value();
        }
        return 0;
    }

    private void store(Local local) {
        code.local(Kind.of(local).adapt(ISTORE), slots.of(local));
    }

    private void fail(Instruction instruction, int firstShown) {
        code.at(instruction);
        symbols.pushFailureText(code, instruction);
        for (int i = firstShown; i < instruction.operandCount(); i++) {
            expressions.longOperand(instruction, i);
        }
        code.invokeStatic(RuntimeMethods.failure(instruction.operandCount() - firstShown));
        code.op(ATHROW);
    }

    /** The edges of a switch have no arguments, which {@link etude.target.SwitchLowering} has seen to. */
    private void switchOn(Instruction instruction) {
        expressions.operands(instruction, 0);
        Cases cases = instruction.cases();
        Cases.Cluster cluster = cases.asCluster();
        Label otherwise = labelOf(instruction.edge(Cases.DEFAULT).target());
        List<Label> targets = new ArrayList<>();
        if (cluster.isDense()) {
            for (long value = cases.low(); value <= cases.high(); value++) {
                targets.add(labelOf(instruction.edge(cases.edgeOf(value)).target()));
            }
            code.tableSwitch((int) cases.low(), targets, otherwise);
            return;
        }
        int[] keys = new int[(int) cluster.valueCount()];
        for (Cases.Case each : cases.list()) {
            for (long value = each.low(); value <= each.high(); value++) {
                keys[targets.size()] = (int) value;
                targets.add(labelOf(instruction.edge(each.edge()).target()));
            }
        }
        code.lookupSwitch(keys, targets, otherwise);
    }

    /** One edge is taken by a conditional jump, and the other by going straight on. */
    private void branch(Instruction branch) {
        Edge ifTrue = branch.edge(0);
        Edge ifFalse = branch.edge(1);
        boolean jumpsIfTrue = jumpsIfTrue(ifTrue, ifFalse);
        Edge jumped = jumpsIfTrue ? ifTrue : ifFalse;
        Edge straight = jumpsIfTrue ? ifFalse : ifTrue;
        if (needsNoCopies(jumped)) {
            expressions.conditions().jumpOnOperand(branch, 0, jumpsIfTrue, labelOf(jumped.target()));
            follow(straight, next);
        } else {
            Label copies = new Label();
            expressions.conditions().jumpOnOperand(branch, 0, jumpsIfTrue, copies);
            follow(straight, null);
            code.place(copies);
            follow(jumped, next);
        }
    }

    /**
     * A jump cannot make copies, so it takes an edge without any if there is one. The edge to the next block is written
     * last.
     */
    private boolean jumpsIfTrue(Edge ifTrue, Edge ifFalse) {
        if (needsNoCopies(ifTrue) != needsNoCopies(ifFalse)) {
            return needsNoCopies(ifTrue);
        }
        return needsNoCopies(ifTrue) != ifTrue.target().equals(next);
    }

    private boolean needsNoCopies(Edge edge) {
        return copiedPositions(edge).isEmpty();
    }

    /** The positions of the arguments that are not yet in the slots of their parameters. */
    private List<Integer> copiedPositions(Edge edge) {
        List<Integer> positions = new ArrayList<>();
        List<Parameter> parameters = edge.target().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            if (slots.has(parameters.get(i)) && !slots.areShared(parameters.get(i), edge.argument(i))) {
                positions.add(i);
            }
        }
        return positions;
    }

    /**
     * Makes an edge's copies, which is SSA destruction, and goes to its target. An argument whose destination is still
     * to be read waits on the operand stack, so parameters can exchange values without a temporary.
     */
    private void follow(Edge edge, @Nullable Block fallsInto) {
        Deque<Integer> positions = new ArrayDeque<>(copiedPositions(edge));
        Deque<Parameter> waiting = new ArrayDeque<>();
        while (!positions.isEmpty()) {
            int position = positions.remove();
            Parameter parameter = edge.target().parameters().get(position);
            expressions.push(edge.argument(position));
            if (overwritesAny(parameter, edge, positions)) {
                waiting.push(parameter);
            } else {
                store(parameter);
            }
        }
        for (Parameter parameter : waiting) {
            store(parameter);
        }
        if (!edge.target().equals(fallsInto)) {
            code.jump(GOTO, labelOf(edge.target()));
        }
    }

    private boolean overwritesAny(Parameter parameter, Edge edge, Deque<Integer> positions) {
        for (int position : positions) {
            if (edge.argument(position) instanceof Local argument && slots.overlap(parameter, argument)) {
                return true;
            }
        }
        return false;
    }

    private Label labelOf(Block block) {
        return requireNonNull(labels.get(block));
    }
}

package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.Value;

/** An upper bound on the bytes of code that {@link MethodWriter} writes for a function. It is often twice too high. */
final class CodeSize {
    /** A load or a store of a local in its wide form. */
    private static final int LOCAL_ACCESS = 4;

    private static final int CONSTANT = 3;

    private final Function function;
    private final ExpressionTrees trees;

    CodeSize(Function function) {
        this(function, new ExpressionTrees(function));
    }

    CodeSize(Function function, ExpressionTrees trees) {
        this.function = function;
        this.trees = trees;
    }

    /** The {@link DeadReferences} are not counted in the total. They are cleared only as far as there is room. */
    long roomForClearings() {
        return (MethodSplitter.MAX_METHOD_BYTES - total()) / (1 + LOCAL_ACCESS);
    }

    long total() {
        long bytes = 0;
        for (Block block : function.blocks()) {
            bytes += of(block);
        }
        return bytes;
    }

    int of(Block block) {
        int bytes = 0;
        for (Instruction instruction : block.instructions()) {
            bytes += ownBytes(instruction);
            if (instruction.type() != Primitive.VOID && !trees.isInlined(instruction)) {
                bytes += LOCAL_ACCESS;
            }
            for (Value input : instruction.inputs()) {
                bytes += input instanceof Constant ? CONSTANT : trees.isInlined(input) ? 0 : LOCAL_ACCESS;
            }
        }
        for (Edge edge : block.edges()) {
            bytes += LOCAL_ACCESS * edge.target().parameters().size();
        }
        return bytes;
    }

    /** The longest code for the operation itself, with its operands on the stack. */
    private static int ownBytes(Instruction instruction) {
        return switch (instruction.opcode()) {
            case ADD, SUB, MUL, DIV, REM, NEG, SHL, SAR, SHR, XOR, CONVERT, RETURN -> 1;
            case LENGTH, SET_ELEMENT -> 2;
            case GET_GLOBAL, SET_GLOBAL, SET_FIELD, CALL, TAIL_CALL, JUMP, AND, OR -> 3;
            case SQRT, GET_ELEMENT -> 5;
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED, GET_FIELD, NEW_ARRAY, SELECT -> 6;
            case MUL_HIGH, GET_BYTE, NOT -> 8;
            case RUNTIME, BRANCH -> 9;
            case EQ, NE, LT, LE, GT, GE, CHECK, FAIL -> 13;
            case BELOW -> 20 + 3 * LOCAL_ACCESS;
            case SWITCH -> IntSwitches.size(instruction.cases());
            case NEW_RECORD, STACK_RECORD -> 7 + 4 * instruction.operandCount();
            case HAS_VECTORS, SPLAT, LANE_INDICES, GET_LANE, REVERSE, GET_VECTOR, SET_VECTOR, END_VECTORS ->
                throw new IllegalArgumentException("the JVM has no vectors");
        };
    }
}

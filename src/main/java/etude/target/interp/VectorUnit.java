package etude.target.interp;

import static java.util.Objects.requireNonNull;

import etude.ir.Arithmetic;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.VectorType;
import org.jspecify.annotations.Nullable;

/** Executes the instructions that take or yield a vector, one lane after another. */
final class VectorUnit {
    private static final class Vector {
        final long[] lanes;

        /** How often the vectors had been discarded when this one was made. */
        final long generation;

        Vector(long[] lanes, long generation) {
            this.lanes = lanes;
            this.generation = generation;
        }
    }

    private long generation;

    /** Makes every vector that exists now unusable, as {@code end_vectors} and a call do. */
    void discardVectors() {
        generation++;
    }

    /** The result of the instruction, or null if it has none. */
    @Nullable
    Object execute(Instruction instruction, @Nullable Object[] operands) {
        if (instruction.is(Opcode.GET_LANE)) {
            return lane(operands[0], (int) number(operands[1]));
        }
        if (instruction.is(Opcode.SET_VECTOR)) {
            int lanes = ((VectorType) instruction.storedValue().type()).lanes();
            for (int i = 0; i < lanes; i++) {
                Heap.setElement(operands[0], number(operands[1]) + i, lane(operands[2], i));
            }
            return null;
        }
        long[] lanes = new long[((VectorType) instruction.type()).lanes()];
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = laneOfResult(instruction, operands, i);
        }
        return new Vector(lanes, generation);
    }

    private long laneOfResult(Instruction instruction, @Nullable Object[] operands, int i) {
        return switch (instruction.opcode()) {
            case SPLAT -> number(operands[0]);
            case LANE_INDICES -> i;
            case REVERSE -> lane(operands[0], VectorType.WORD_LANES - 1 - i);
            case GET_VECTOR -> number(Heap.getElement(operands[0], number(operands[1]) + i));
            case SELECT -> lane(operands[lane(operands[0], i) != 0 ? 1 : 2], i);
            case CONVERT ->
                Arithmetic.convert(operandElement(instruction), elementOf(instruction.type()), lane(operands[0], i));
            case NEG, SQRT, NOT ->
                Arithmetic.unary(instruction.opcode(), operandElement(instruction), lane(operands[0], i));
            case SHL, SAR, SHR -> binary(instruction, lane(operands[0], i), number(operands[1]));
            default -> binary(instruction, lane(operands[0], i), lane(operands[1], i));
        };
    }

    private static long binary(Instruction instruction, long left, long right) {
        return Arithmetic.binary(instruction.opcode(), operandElement(instruction), left, right);
    }

    private static Primitive operandElement(Instruction instruction) {
        return elementOf(instruction.operand(0).type());
    }

    private static Primitive elementOf(Type vector) {
        return ((VectorType) vector).element();
    }

    private long lane(@Nullable Object operand, int index) {
        Vector vector = (Vector) requireNonNull(operand);
        if (vector.generation != generation) {
            throw new PreconditionViolation("a vector from before a call or an end_vectors");
        }
        return vector.lanes[index];
    }

    private static long number(@Nullable Object operand) {
        return (Long) requireNonNull(operand);
    }
}

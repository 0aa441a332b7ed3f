package etude.target.riscv.simulator;

import java.util.List;

/** The facts about RV32IM and RARS on which the compiler and the simulator have to agree. */
public final class Rars {
    public static final int WORD = 4;

    static final int TEXT_START = 0x0040_0000;
    public static final int TEXT_BYTES = 4 << 20;

    /** The data may run on into the heap, as long as nothing is allocated there. */
    static final int DATA_START = 0x1001_0000;

    public static final int DATA_BYTES = 0x1040_0000 - DATA_START;

    /** The lowest address of the stack, which grows down to here from the highest positive one. */
    public static final int STACK_BOTTOM = 0x7fc0_0000;

    static final int STACK_BYTES = 4 << 20;

    /** The names of the registers, in the order of their numbers. */
    public static final List<String> REGISTERS = List.of(
            "zero", "ra", "sp", "gp", "tp", "t0", "t1", "t2", "s0", "s1", "a0", "a1", "a2", "a3", "a4", "a5", "a6",
            "a7", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11", "t3", "t4", "t5", "t6");

    // The numbers of the system calls.
    public static final int PRINT_INTEGER = 1;
    public static final int PRINT_STRING = 4;
    public static final int EXIT = 10;
    public static final int PRINT_CHARACTER = 11;
    public static final int WRITE = 64;
    static final int EXIT_WITH_STATUS = 93;

    private Rars() {}

    /** Whether a number can be the immediate of an instruction such as {@code addi}, or the offset of a load. */
    public static boolean isImmediate(long value) {
        return fits(value, 12);
    }

    /** Whether a conditional branch reaches this many bytes ahead. */
    public static boolean isInBranchRange(long distance) {
        return fits(distance, 13);
    }

    /** Whether {@code jal} reaches this many bytes ahead. */
    public static boolean isInJumpRange(long distance) {
        return fits(distance, 21);
    }

    private static boolean fits(long value, int bits) {
        return value >= -(1L << (bits - 1)) && value < 1L << (bits - 1);
    }

    /** The low 12 bits as a signed immediate. */
    public static int lower(int value) {
        return value << 20 >> 20;
    }

    /** The operand of the {@code lui} to which {@link #lower} is added to make the value. */
    public static int upper(int value) {
        return (value - lower(value)) >>> 12;
    }
}

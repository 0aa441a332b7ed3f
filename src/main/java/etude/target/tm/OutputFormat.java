package etude.target.tm;

import java.util.List;

/**
 * How our simulator shows the value of an {@code OUT}. The mark is in the two operands that the course's simulators
 * ignore: {@code t} is 7, which nobody writes there by chance, and {@code s} is the format's place in this list.
 */
enum OutputFormat {
    NUMBER_LINE,
    BOOLEAN_LINE,
    NUMBER,
    CHARACTER;

    private static final int MARKED = 7;
    private static final List<OutputFormat> ALL = List.of(values());

    static OutputFormat of(TmInstruction out) {
        return out.t() == MARKED && out.s() < ALL.size() ? ALL.get(out.s()) : NUMBER_LINE;
    }

    /** The instruction that prints a register in this format. */
    TmInstruction instruction(int register) {
        return TmInstruction.registers(TmOpcode.OUT, register, ALL.indexOf(this), this == NUMBER_LINE ? 0 : MARKED);
    }
}

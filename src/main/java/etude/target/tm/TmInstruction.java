package etude.target.tm;

/**
 * One instruction of TM, which fills one cell of instruction memory. It has either a register {@code t} or a
 * displacement {@code d}; the other is 0.
 */
record TmInstruction(TmOpcode opcode, int r, int s, int t, int d) {
    static final int REGISTER_COUNT = 8;
    static final int PC = 7;

    /** What a cell holds that no line has filled. */
    static final TmInstruction HALT = registers(TmOpcode.HALT, 0, 0, 0);

    static TmInstruction registers(TmOpcode opcode, int r, int s, int t) {
        return new TmInstruction(opcode, r, s, t, 0);
    }

    static TmInstruction address(TmOpcode opcode, int r, int d, int s) {
        return new TmInstruction(opcode, r, s, 0, d);
    }

    /** The operands as a file has them. */
    String operands() {
        return opcode.takesThreeRegisters() ? r + "," + s + "," + t : r + "," + d + "(" + s + ")";
    }
}

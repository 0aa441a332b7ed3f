package etude.target.tm;

/** One cell of instruction memory. It has either a register {@code t} or a displacement {@code d}; the other is 0. */
record Cell(TmOpcode opcode, int r, int s, int t, int d) {
    static final int REGISTER_COUNT = 8;
    static final int PC = 7;

    /** What a cell holds that no line has filled. */
    static final Cell HALT = registers(TmOpcode.HALT, 0, 0, 0);

    static Cell registers(TmOpcode opcode, int r, int s, int t) {
        return new Cell(opcode, r, s, t, 0);
    }

    static Cell address(TmOpcode opcode, int r, int d, int s) {
        return new Cell(opcode, r, s, 0, d);
    }

    /** The operands as a file has them. */
    String operands() {
        return opcode.takesThreeRegisters() ? r + "," + s + "," + t : r + "," + d + "(" + s + ")";
    }
}

package etude.target.tm;

/** The 17 instructions of TM. */
enum TmOpcode {
    HALT,
    IN,
    OUT,
    ADD,
    SUB,
    MUL,
    DIV,
    LD,
    ST,
    LDA,
    LDC,
    JLT,
    JLE,
    JGT,
    JGE,
    JEQ,
    JNE;

    /** Whether the operands are {@code r,s,t} and not {@code r,d(s)}. */
    boolean takesThreeRegisters() {
        return compareTo(DIV) <= 0;
    }

    /** The conditional jump that is taken exactly when this one is not. */
    TmOpcode negated() {
        return switch (this) {
            case JLT -> JGE;
            case JLE -> JGT;
            case JGT -> JLE;
            case JGE -> JLT;
            case JEQ -> JNE;
            case JNE -> JEQ;
            default -> throw new IllegalStateException(this + " is no conditional jump");
        };
    }
}

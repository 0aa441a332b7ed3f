package etude.target.riscv;

/** The tests that a branch can make of two registers. The others are these with the registers exchanged. */
enum Relation {
    EQUAL("beq"),
    NOT_EQUAL("bne"),
    LESS("blt"),
    NOT_LESS("bge"),
    BELOW("bltu"),
    NOT_BELOW("bgeu");

    private final String branch;

    Relation(String branch) {
        this.branch = branch;
    }

    /** The mnemonic of the branch that is taken if the relation holds. */
    String branch() {
        return branch;
    }

    Relation negated() {
        return switch (this) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            case LESS -> NOT_LESS;
            case NOT_LESS -> LESS;
            case BELOW -> NOT_BELOW;
            case NOT_BELOW -> BELOW;
        };
    }
}

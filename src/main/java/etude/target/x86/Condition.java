package etude.target.x86;

import etude.ir.Opcode;

/** A state of the flags, by the name that it has in {@code jcc}, {@code setcc} and {@code cmovcc}. */
enum Condition {
    EQUAL("e"),
    NOT_EQUAL("ne"),
    LESS("l"),
    GREATER_OR_EQUAL("ge"),
    GREATER("g"),
    LESS_OR_EQUAL("le"),
    BELOW("b"),
    ABOVE_OR_EQUAL("ae"),
    ABOVE("a"),
    BELOW_OR_EQUAL("be");

    private final String code;

    Condition(String code) {
        this.code = code;
    }

    /** The condition under which a comparison of integers holds, after a {@code cmp} of its operands. */
    static Condition of(Opcode comparison) {
        return switch (comparison) {
            case EQ -> EQUAL;
            case NE -> NOT_EQUAL;
            case LT -> LESS;
            case LE -> LESS_OR_EQUAL;
            case GT -> GREATER;
            case GE -> GREATER_OR_EQUAL;
            case BELOW -> BELOW;
            default -> throw new IllegalArgumentException(comparison + " is not a comparison");
        };
    }

    Condition negated() {
        return switch (this) {
            case EQUAL -> NOT_EQUAL;
            case NOT_EQUAL -> EQUAL;
            case LESS -> GREATER_OR_EQUAL;
            case GREATER_OR_EQUAL -> LESS;
            case GREATER -> LESS_OR_EQUAL;
            case LESS_OR_EQUAL -> GREATER;
            case BELOW -> ABOVE_OR_EQUAL;
            case ABOVE_OR_EQUAL -> BELOW;
            case ABOVE -> BELOW_OR_EQUAL;
            case BELOW_OR_EQUAL -> ABOVE;
        };
    }

    /** The condition that means the same with the operands of the comparison exchanged. */
    Condition mirrored() {
        return switch (this) {
            case EQUAL, NOT_EQUAL -> this;
            case LESS -> GREATER;
            case GREATER -> LESS;
            case LESS_OR_EQUAL -> GREATER_OR_EQUAL;
            case GREATER_OR_EQUAL -> LESS_OR_EQUAL;
            case BELOW -> ABOVE;
            case ABOVE -> BELOW;
            case BELOW_OR_EQUAL -> ABOVE_OR_EQUAL;
            case ABOVE_OR_EQUAL -> BELOW_OR_EQUAL;
        };
    }

    @Override
    public String toString() {
        return code;
    }
}

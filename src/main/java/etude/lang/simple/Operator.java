package etude.lang.simple;

import etude.ir.Opcode;
import etude.syntax.OperatorTable;

/**
 * The binary operators: token, operation in the IR, and level. simple has no precedence. The levels are C's, and serve
 * only to say where parentheses are missing.
 */
enum Operator implements OperatorTable.Row<SimpleToken> {
    CONDITIONAL_OR(SimpleToken.DOUBLE_BAR, Opcode.OR, 1),
    OR(SimpleToken.BAR, Opcode.OR, 1),
    DOUBLED_XOR(SimpleToken.DOUBLE_CARET, Opcode.XOR, 2),
    XOR(SimpleToken.CARET, Opcode.XOR, 2),
    CONDITIONAL_AND(SimpleToken.DOUBLE_AMPERSAND, Opcode.AND, 3),
    AND(SimpleToken.AMPERSAND, Opcode.AND, 3),
    EQUAL(SimpleToken.EQUAL, Opcode.EQ, 4),
    LESS(SimpleToken.LESS, Opcode.LT, 5),
    GREATER(SimpleToken.GREATER, Opcode.GT, 5),
    LESS_EQUAL(SimpleToken.LESS_EQUAL, Opcode.LE, 5),
    GREATER_EQUAL(SimpleToken.GREATER_EQUAL, Opcode.GE, 5),
    ADD(SimpleToken.PLUS, Opcode.ADD, 6),
    SUBTRACT(SimpleToken.MINUS, Opcode.SUB, 6),
    MULTIPLY(SimpleToken.STAR, Opcode.MUL, 7),
    DIVIDE(SimpleToken.SLASH, Opcode.DIV, 7);

    private final SimpleToken token;
    private final Opcode opcode;
    private final int level;

    Operator(SimpleToken token, Opcode opcode, int level) {
        this.token = token;
        this.opcode = opcode;
        this.level = level;
    }

    Opcode opcode() {
        return opcode;
    }

    /** The type of both operands. */
    SimpleType operand() {
        return opcode == Opcode.AND || opcode == Opcode.OR || opcode == Opcode.XOR ? SimpleType.BOOL : SimpleType.INT;
    }

    SimpleType result() {
        return opcode.isComparison() ? SimpleType.BOOL : operand();
    }

    boolean shortCircuits() {
        return this == CONDITIONAL_AND || this == CONDITIONAL_OR;
    }

    @Override
    public SimpleToken token() {
        return token;
    }

    @Override
    public int level() {
        return level;
    }

    @Override
    public String toString() {
        return token.form().spelling();
    }
}

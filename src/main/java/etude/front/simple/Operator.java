package etude.front.simple;

import etude.front.parse.OperatorTable;
import etude.ir.Opcode;

/**
 * The binary operators: token, level, and the operation in the IR. simple has no precedence. The levels are C's, and serve
 * only to say where parentheses are missing.
 */
enum Operator implements OperatorTable.Row<SimpleToken> {
    CONDITIONAL_OR(SimpleToken.DOUBLE_BAR, 1, Opcode.OR),
    OR(SimpleToken.BAR, 1, Opcode.OR),
    DOUBLED_XOR(SimpleToken.DOUBLE_CARET, 2, Opcode.XOR),
    XOR(SimpleToken.CARET, 2, Opcode.XOR),
    CONDITIONAL_AND(SimpleToken.DOUBLE_AMPERSAND, 3, Opcode.AND),
    AND(SimpleToken.AMPERSAND, 3, Opcode.AND),
    EQUAL(SimpleToken.EQUAL, 4, Opcode.EQ),
    LESS(SimpleToken.LESS, 5, Opcode.LT),
    GREATER(SimpleToken.GREATER, 5, Opcode.GT),
    LESS_EQUAL(SimpleToken.LESS_EQUAL, 5, Opcode.LE),
    GREATER_EQUAL(SimpleToken.GREATER_EQUAL, 5, Opcode.GE),
    ADD(SimpleToken.PLUS, 6, Opcode.ADD),
    SUBTRACT(SimpleToken.MINUS, 6, Opcode.SUB),
    MULTIPLY(SimpleToken.STAR, 7, Opcode.MUL),
    DIVIDE(SimpleToken.SLASH, 7, Opcode.DIV);

    private final SimpleToken token;
    private final Opcode opcode;
    private final int level;

    Operator(SimpleToken token, int level, Opcode opcode) {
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

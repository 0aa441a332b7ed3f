package etude.front.hy;

import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.INT;
import static etude.front.hy.HyType.Basic.UNKNOWN;

import etude.front.parse.OperatorTable;
import etude.ir.Opcode;

/** The binary operators other than {@code =}: token, level, type of the operands, and the operation in the IR. */
enum Operator implements OperatorTable.Row<HyToken> {
    OR(HyToken.OR, 1, BOOL, Opcode.OR),
    AND(HyToken.AND, 2, BOOL, Opcode.AND),

    // These two take operands of any one type.
    EQUAL(HyToken.EQUAL, 3, UNKNOWN, Opcode.EQ),
    NOT_EQUAL(HyToken.NOT_EQUAL, 3, UNKNOWN, Opcode.NE),

    LESS(HyToken.LESS, 4, INT, Opcode.LT),
    LESS_EQUAL(HyToken.LESS_EQUAL, 4, INT, Opcode.LE),
    GREATER(HyToken.GREATER, 4, INT, Opcode.GT),
    GREATER_EQUAL(HyToken.GREATER_EQUAL, 4, INT, Opcode.GE),

    ADD(HyToken.PLUS, 5, INT, Opcode.ADD),
    SUBTRACT(HyToken.MINUS, 5, INT, Opcode.SUB),

    MULTIPLY(HyToken.STAR, 6, INT, Opcode.MUL),
    DIVIDE(HyToken.SLASH, 6, INT, Opcode.DIV),
    REMAINDER(HyToken.PERCENT, 6, INT, Opcode.REM);

    private final HyToken token;
    private final int level;
    private final HyType operand;
    private final Opcode opcode;

    Operator(HyToken token, int level, HyType operand, Opcode opcode) {
        this.token = token;
        this.level = level;
        this.operand = operand;
        this.opcode = opcode;
    }

    @Override
    public HyToken token() {
        return token;
    }

    @Override
    public int level() {
        return level;
    }

    HyType operand() {
        return operand;
    }

    HyType result() {
        return isComparison() ? BOOL : operand;
    }

    Opcode opcode() {
        return opcode;
    }

    boolean isComparison() {
        return opcode.isComparison();
    }

    @Override
    public String toString() {
        return token.form().spelling();
    }
}

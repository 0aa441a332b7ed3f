package etude.front.ek;

import etude.front.parse.OperatorTable;
import etude.ir.Opcode;

/** The binary operators other than {@code =}: token, level, and the operation in the IR. */
enum Operator implements OperatorTable.Row<EkToken> {
    OR(EkToken.OR, 1, Opcode.OR),
    AND(EkToken.AND, 2, Opcode.AND),
    EQUAL(EkToken.EQUAL, 3, Opcode.EQ),

    LESS(EkToken.LESS, 4, Opcode.LT),
    GREATER(EkToken.GREATER, 4, Opcode.GT),

    ADD(EkToken.PLUS, 5, Opcode.ADD),
    SUBTRACT(EkToken.MINUS, 5, Opcode.SUB),

    MULTIPLY(EkToken.STAR, 6, Opcode.MUL),
    DIVIDE(EkToken.SLASH, 6, Opcode.DIV);

    private final EkToken token;
    private final int level;
    private final Opcode opcode;

    Operator(EkToken token, int level, Opcode opcode) {
        this.token = token;
        this.level = level;
        this.opcode = opcode;
    }

    @Override
    public EkToken token() {
        return token;
    }

    @Override
    public int level() {
        return level;
    }

    Opcode opcode() {
        return opcode;
    }

    boolean isLogical() {
        return this == AND || this == OR;
    }

    boolean isArithmetic() {
        return !isLogical() && !opcode.isComparison();
    }

    @Override
    public String toString() {
        return token.form().spelling();
    }
}

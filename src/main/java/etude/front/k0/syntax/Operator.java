package etude.front.k0.syntax;

import etude.front.parse.OperatorTable;
import etude.ir.Opcode;

/** The binary operators that take two plain operands: token, level, and the operation in the IR. */
public enum Operator implements OperatorTable.Row<K0Token> {
    OR(K0Token.OR, 1, Opcode.OR),
    AND(K0Token.AND, 2, Opcode.AND),
    EQUAL(K0Token.EQUAL, 3, Opcode.EQ),
    NOT_EQUAL(K0Token.NOT_EQUAL, 3, Opcode.NE),
    IDENTICAL(K0Token.IDENTICAL, 3, Opcode.EQ),
    NOT_IDENTICAL(K0Token.NOT_IDENTICAL, 3, Opcode.NE),
    LESS(K0Token.LESS, 4, Opcode.LT),
    LESS_EQUAL(K0Token.LESS_EQUAL, 4, Opcode.LE),
    GREATER(K0Token.GREATER, 4, Opcode.GT),
    GREATER_EQUAL(K0Token.GREATER_EQUAL, 4, Opcode.GE),
    // Here stand `in` and `?:`, which have rules of their own.
    ADD(K0Token.PLUS, 5, Opcode.ADD),
    SUBTRACT(K0Token.MINUS, 5, Opcode.SUB),
    MULTIPLY(K0Token.STAR, 6, Opcode.MUL),
    DIVIDE(K0Token.SLASH, 6, Opcode.DIV),
    REMAINDER(K0Token.PERCENT, 6, Opcode.REM);

    private final K0Token token;
    private final int level;
    private final Opcode opcode;

    Operator(K0Token token, int level, Opcode opcode) {
        this.token = token;
        this.level = level;
        this.opcode = opcode;
    }

    @Override
    public K0Token token() {
        return token;
    }

    @Override
    public int level() {
        return level;
    }

    public Opcode opcode() {
        return opcode;
    }

    public boolean isEquality() {
        return opcode == Opcode.EQ || opcode == Opcode.NE;
    }

    public boolean isComparison() {
        return opcode.isComparison();
    }

    @Override
    public String toString() {
        return token.toString();
    }
}

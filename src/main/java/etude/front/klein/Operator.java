package etude.front.klein;

import static etude.front.klein.KleinType.BOOLEAN;
import static etude.front.klein.KleinType.INTEGER;

import etude.front.parse.OperatorTable;
import etude.ir.Opcode;

/** The binary operators: token, level, type of the operands, and the operation in the IR. The levels are Pascal's, not C's. */
enum Operator implements OperatorTable.Row<KleinToken> {
    LESS(KleinToken.LESS, 1, INTEGER, Opcode.LT),
    EQUAL(KleinToken.EQUAL, 1, INTEGER, Opcode.EQ),

    OR(KleinToken.OR, 2, BOOLEAN, Opcode.OR),
    ADD(KleinToken.PLUS, 2, INTEGER, Opcode.ADD),
    SUBTRACT(KleinToken.MINUS, 2, INTEGER, Opcode.SUB),

    AND(KleinToken.AND, 3, BOOLEAN, Opcode.AND),
    MULTIPLY(KleinToken.STAR, 3, INTEGER, Opcode.MUL),
    DIVIDE(KleinToken.SLASH, 3, INTEGER, Opcode.DIV);

    private final KleinToken token;
    private final int level;
    private final KleinType operand;
    private final Opcode opcode;

    Operator(KleinToken token, int level, KleinType operand, Opcode opcode) {
        this.token = token;
        this.level = level;
        this.operand = operand;
        this.opcode = opcode;
    }

    @Override
    public KleinToken token() {
        return token;
    }

    @Override
    public int level() {
        return level;
    }

    KleinType operand() {
        return operand;
    }

    KleinType result() {
        return isComparison() ? BOOLEAN : operand;
    }

    Opcode opcode() {
        return opcode;
    }

    boolean isComparison() {
        return opcode.isComparison();
    }

    boolean isLogical() {
        return this == AND || this == OR;
    }

    @Override
    public String toString() {
        return token.form().spelling();
    }
}

package etude.lang.klein;

import static etude.lang.klein.KleinType.BOOLEAN;
import static etude.lang.klein.KleinType.INTEGER;

import etude.syntax.OperatorTable;

/** The binary operators: token, level, type of the operands, type of the result. The levels are Pascal's, not C's. */
enum Operator implements OperatorTable.Row<KleinToken> {
    LESS(KleinToken.LESS, 1, INTEGER, BOOLEAN),
    EQUAL(KleinToken.EQUAL, 1, INTEGER, BOOLEAN),

    OR(KleinToken.OR, 2, BOOLEAN, BOOLEAN),
    ADD(KleinToken.PLUS, 2, INTEGER, INTEGER),
    SUBTRACT(KleinToken.MINUS, 2, INTEGER, INTEGER),

    AND(KleinToken.AND, 3, BOOLEAN, BOOLEAN),
    MULTIPLY(KleinToken.STAR, 3, INTEGER, INTEGER),
    DIVIDE(KleinToken.SLASH, 3, INTEGER, INTEGER);

    private final KleinToken token;
    private final int level;
    private final KleinType operand;
    private final KleinType result;

    Operator(KleinToken token, int level, KleinType operand, KleinType result) {
        this.token = token;
        this.level = level;
        this.operand = operand;
        this.result = result;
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
        return result;
    }

    boolean isComparison() {
        return this == LESS || this == EQUAL;
    }

    boolean isLogical() {
        return this == AND || this == OR;
    }

    @Override
    public String toString() {
        return token.form().spelling();
    }
}

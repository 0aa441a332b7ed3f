package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.PRINTABLE;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Operator;
import etude.front.report.Reporter;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The typing rules for the binary operators and for {@code in}. */
final class OperatorRules {
    private final Reporter reporter;
    private final K0Annotations annotations;
    private final ExpectedTypes expectedTypes;

    OperatorRules(CheckerContext context) {
        this.reporter = context.reporter();
        this.annotations = context.annotations();
        this.expectedTypes = context.expectedTypes();
    }

    /**
     * The result type of an operation whose operands are already checked. Reports an error if their types are wrong.
     */
    K0Type apply(Expr left, Operator operator, Span symbol, Expr right) {
        K0Type result = operator.isEquality() ? equality(left, right) : calculation(left, operator, right);
        if (result == null) {
            reporter.report(OperatorErrors.operands(left, operator, symbol, right, annotations));
            return operator.isComparison() ? BOOLEAN : UNKNOWN;
        }
        return result;
    }

    private @Nullable K0Type equality(Expr left, Expr right) {
        K0Type common = expectedTypes.unify(List.of(left, right));
        return common == null || common == UNIT ? null : BOOLEAN;
    }

    private @Nullable K0Type calculation(Expr left, Operator operator, Expr right) {
        if (annotations.type(left) == BYTE || annotations.type(right) == BYTE) {
            expectedTypes.coerceAll(List.of(left, right), List.of(BYTE, BYTE));
        }
        K0Type a = annotations.type(left);
        K0Type b = annotations.type(right);
        if (a == UNKNOWN || b == UNKNOWN) {
            return operator.isComparison() ? BOOLEAN : UNKNOWN;
        }
        return result(a, operator, b);
    }

    /** The result type of an ordering comparison or of arithmetic, or null if the operand types are wrong. */
    static @Nullable K0Type result(K0Type left, Operator operator, K0Type right) {
        if (operator.isComparison()) {
            return left.equals(right) && left.isBasic() ? BOOLEAN : null;
        }
        if (left.equals(right) && negated(left) != null) {
            return negated(left);
        }
        boolean isText = left.base() == STRING || left == NULL || (left == CHAR && right == STRING);
        if (operator == Operator.ADD && isText) {
            return right.isAssignableTo(PRINTABLE) ? STRING : null;
        }
        if (left == CHAR && right == INT && (operator == Operator.ADD || operator == Operator.SUBTRACT)) {
            return CHAR;
        }
        return left == CHAR && right == CHAR && operator == Operator.SUBTRACT ? INT : null;
    }

    /** The type of {@code -x}; null unless {@code x} is a number. */
    static @Nullable K0Type negated(K0Type operand) {
        return operand == INT || operand == BYTE ? INT : operand == DOUBLE ? DOUBLE : null;
    }

    /** Whether a range can hold values of this type. */
    static boolean hasRanges(K0Type type) {
        return type == INT || type == CHAR || type == UNKNOWN;
    }
}

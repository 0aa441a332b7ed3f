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
import etude.front.recovery.Reporter;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The types that the binary operators take and give, and the same for {@code in}. */
final class OperatorRules {
    private final Reporter reporter;
    private final K0Annotations findings;
    private final ExpectedTypes fitting;

    OperatorRules(CheckerContext context) {
        this.reporter = context.reporter();
        this.findings = context.findings();
        this.fitting = context.fitting();
    }

    /** The type of an operation on operands that have their types. If there is no such operation, reports that. */
    K0Type apply(Expr left, Operator operator, Span symbol, Expr right) {
        K0Type result = operator.isEquality() ? equality(left, right) : calculation(left, operator, right);
        if (result == null) {
            reporter.report(OperatorErrors.operands(left, operator, symbol, right, findings));
            return operator.isComparison() ? BOOLEAN : UNKNOWN;
        }
        return result;
    }

    private @Nullable K0Type equality(Expr left, Expr right) {
        K0Type common = fitting.unify(List.of(left, right));
        return common == null || common == UNIT ? null : BOOLEAN;
    }

    private @Nullable K0Type calculation(Expr left, Operator operator, Expr right) {
        if (findings.type(left) == BYTE || findings.type(right) == BYTE) {
            fitting.fitAll(List.of(left, right), List.of(BYTE, BYTE));
        }
        K0Type a = findings.type(left);
        K0Type b = findings.type(right);
        if (a == UNKNOWN || b == UNKNOWN) {
            return operator.isComparison() ? BOOLEAN : UNKNOWN;
        }
        return result(a, operator, b);
    }

    /** The type of an ordering or of arithmetic; null if these operands have none. */
    static @Nullable K0Type result(K0Type left, Operator operator, K0Type right) {
        if (operator.isComparison()) {
            return left.equals(right) && left.isBasic() ? BOOLEAN : null;
        }
        if (left.equals(right) && negated(left) != null) {
            return negated(left);
        }
        boolean isText = left.base() == STRING || left == NULL || (left == CHAR && right == STRING);
        if (operator == Operator.ADD && isText) {
            return right.fits(PRINTABLE) ? STRING : null;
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

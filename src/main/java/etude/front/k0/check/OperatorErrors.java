package etude.front.k0.check;

import static etude.front.check.CommonErrors.typeMismatch;
import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.source.diagnostic.Wording.quote;

import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.K0Token;
import etude.front.k0.syntax.Operator;
import etude.front.k0.syntax.Stmt;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;

/** Builds the diagnostics for k0's errors about the operands of an operator. */
final class OperatorErrors {
    private OperatorErrors() {}

    static Diagnostic operands(Expr left, Operator operator, Span symbol, Expr right, K0Annotations annotations) {
        K0Type a = annotations.type(left);
        K0Type b = annotations.type(right);
        if (operator == Operator.ADD && a.base() == STRING) {
            return TypeErrors.noStringForm(right, b);
        }
        if (!operator.isEquality() && OperatorRules.result(a.base(), operator, b.base()) != null) {
            return TypeErrors.mayBeNull(
                    a.isNullable() ? left : right, quote(operator) + " cannot take it", annotations);
        }
        String verb = operator.isComparison() ? " cannot compare " : " cannot combine ";
        Diagnostic error = Diagnostic.error(
                        Code.TYPE_MISMATCH, symbol, quote(operator) + verb + quote(a) + " with " + quote(b))
                .secondary(left.span(), "this is " + quote(a))
                .secondary(right.span(), "this is " + quote(b));
        if (operator.isComparison()
                && left instanceof Expr.Binary inner
                && inner.operator().isComparison()) {
            return error.help("comparisons do not chain; write `a < b && b < c`");
        }
        // A conversion cannot be added to the target of `+=`.
        boolean isCompound = !operator.isComparison() && symbol.length() == "+=".length();
        boolean wantsText = operator == Operator.ADD && b == STRING;
        if (!isCompound && (wantsText ? a.isBasic() : isWider(b, a))) {
            return ConversionAdvice.advise(error, left, b, annotations);
        }
        boolean isNumeric = OperatorRules.negated(a) != null;
        return isNumeric || operator.isEquality() ? ConversionAdvice.advise(error, right, a, annotations) : error;
    }

    private static boolean isWider(K0Type first, K0Type second) {
        return (first == DOUBLE && (second == INT || second == BYTE)) || (first == INT && second == BYTE);
    }

    static Diagnostic compoundResult(Stmt.Assign assign, K0Type result, K0Type target) {
        String message = "this gives " + quote(result) + ", which cannot be stored in " + quote(target);
        Diagnostic error = Diagnostic.error(Code.TYPE_MISMATCH, assign.span(), message);
        return target.base() == BYTE
                ? error.help("arithmetic on bytes gives `Int`; write `b = (b + 1).toByte()`")
                : error;
    }

    static Diagnostic negation(Expr operand, K0Annotations annotations) {
        K0Type found = annotations.type(operand);
        return OperatorRules.negated(found.base()) != null
                ? TypeErrors.mayBeNull(operand, "`-` cannot take it", annotations)
                : Diagnostic.error(Code.TYPE_MISMATCH, operand.span(), "`-` needs a number, not " + quote(found));
    }

    static Diagnostic increment(Expr.Increment increment, K0Annotations annotations) {
        Expr target = increment.target();
        K0Type found = annotations.type(target);
        if (found.base() == INT) {
            return TypeErrors.mayBeNull(target, quote(increment.operator()) + " cannot take it", annotations);
        }
        Diagnostic error = typeMismatch(target.span(), "the operand of " + quote(increment.operator()), INT, found);
        String sign = increment.operator() == K0Token.INCREMENT ? "+" : "-";
        return found == DOUBLE || found == CHAR
                ? error.help("write " + quote("x " + sign + "= " + (found == DOUBLE ? "1.0" : "1")))
                : error;
    }

    static Diagnostic notIndexable(Expr receiver, K0Type found) {
        return Diagnostic.error(Code.TYPE_MISMATCH, receiver.span(), "only an array or a string can be indexed")
                .label("this is " + quote(found));
    }

    static Diagnostic notInRanges(Expr value, K0Type found, K0Annotations annotations) {
        if (OperatorRules.hasRanges(found.base())) {
            return TypeErrors.mayBeNull(value, "`in` cannot take it", annotations);
        }
        return Diagnostic.error(Code.TYPE_MISMATCH, value.span(), "`in` needs `Int` or `Char`, not " + quote(found))
                .help("write two comparisons, as in `a <= x && x <= b`");
    }

    static Diagnostic cast(Expr.Cast cast, K0Type to, K0Annotations annotations) {
        K0Type from = annotations.type(cast.operand());
        boolean isKnown = from.base().equals(to)
                || !Library.INSTANCE
                        .members(Library.Usage.METHOD, "to" + to, from.base())
                        .isEmpty();
        if (from.isNullable() && isKnown) {
            return TypeErrors.mayBeNull(cast.operand(), "it cannot be cast to " + quote(to), annotations);
        }
        Diagnostic error =
                Diagnostic.error(Code.TYPE_MISMATCH, cast.span(), "cannot cast " + quote(from) + " to " + quote(to));
        return from.isBasic() && from != BOOLEAN && to != BOOLEAN ? error.help("cast it to `Int` first") : error;
    }
}

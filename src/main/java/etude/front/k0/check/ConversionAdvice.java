package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.CHAR;
import static etude.front.k0.check.K0Type.Simple.DOUBLE;
import static etude.front.k0.check.K0Type.Simple.INT;
import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.source.diagnostic.Wording.quote;

import etude.front.k0.syntax.Expr;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;

/** Advice on how to turn a value into the type that is wanted, since k0 never does that by itself. */
final class ConversionAdvice {
    private ConversionAdvice() {}

    static Diagnostic advise(Diagnostic error, Expr expr, K0Type expected, K0Annotations findings) {
        K0Type found = findings.type(expr);
        K0Type wanted = expected.base();
        if (found == NULL) {
            return wanted == UNIT
                    ? error
                    : error.help("only a type with `?`, such as " + quote(wanted.orNull()) + ", has null");
        } else if (found.isNullable()) {
            return found.base().equals(wanted) ? adviseOnNull(error, expr, findings) : error;
        } else if (wanted == DOUBLE && (found == INT || found == BYTE)) {
            return toDouble(error, expr);
        } else if (wanted == INT && found == BYTE) {
            return call(error, expr, "toInt");
        } else if (wanted == BYTE && found == INT) {
            return error.help("a `Byte` is from -128 to 127; `.toByte()` keeps the low 8 bits of an `Int`");
        } else if (wanted == STRING && found.isBasic()) {
            return call(error, expr, "toString");
        }
        return withoutEdit(error, found, wanted);
    }

    /** The conversions that lose something or may fail, and so are for the author to choose. */
    private static Diagnostic withoutEdit(Diagnostic error, K0Type found, K0Type wanted) {
        if (wanted == INT && found == DOUBLE) {
            return error.help("`.toInt()` drops the fraction");
        } else if (wanted == INT && found == CHAR) {
            return error.help("`.code` is the number of a character");
        } else if ((wanted == INT || wanted == DOUBLE) && found == STRING) {
            return error.help(quote(".to" + wanted + "()") + " reads the number in a string");
        } else if (wanted == CHAR && found == STRING) {
            return error.help("a character stands in single quotes, as in `'a'`");
        } else if (wanted == BOOLEAN && found == INT) {
            return error.help("no number counts as true or false; compare it, as in `n != 0`");
        }
        return error;
    }

    private static Diagnostic toDouble(Diagnostic error, Expr expr) {
        Expr magnitude = expr instanceof Expr.Negate negate ? negate.operand() : expr;
        if (magnitude instanceof Expr.IntLiteral literal) {
            String real = (expr instanceof Expr.Negate ? "-" : "") + literal.value() + ".0";
            return error.help(
                    "k0 never converts a number by itself; write " + quote(real), new Edit(expr.span(), real));
        }
        return call(error, expr, "toDouble");
    }

    private static Diagnostic call(Diagnostic error, Expr expr, String method) {
        String call = "." + method + "()";
        String advice = "convert it with " + quote(call);
        return expr.isPostfix() && !(expr instanceof Expr.Choice)
                ? error.help(advice, Edit.insertAfter(expr.span(), call))
                : error.help(advice, Edit.insertBefore(expr.span(), "("), Edit.insertAfter(expr.span(), ")" + call));
    }

    static Diagnostic adviseOnNull(Diagnostic error, Expr expr, K0Annotations findings) {
        String otherWays = "give a default with `?:`, or insist with `!!`";
        if (!(expr.bare() instanceof Expr.Name name)) {
            return error.help("put it in a `val` and test that with `!= null`, " + otherWays);
        }
        return findings.role(findings.meaning(name.name())) == Role.GLOBAL_VAR
                ? error.help("a global `var` may change after a test; test a copy in a local `val`, " + otherWays)
                : error.help("test " + quote(name.name() + " != null") + " first, " + otherWays);
    }
}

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

/** Suggests an explicit conversion to the expected type, because k0 has no implicit conversions. */
final class ConversionAdvice {
    private ConversionAdvice() {}

    static Diagnostic advise(Diagnostic error, Expr expr, K0Type expected, K0Annotations annotations) {
        K0Type found = annotations.type(expr);
        K0Type target = expected.base();
        if (found == NULL) {
            return target == UNIT
                    ? error
                    : error.help("only a type with `?`, such as " + quote(target.orNull()) + ", has null");
        } else if (found.isNullable()) {
            return found.base().equals(target) ? adviseOnNull(error, expr, annotations) : error;
        } else if (target == DOUBLE && (found == INT || found == BYTE)) {
            return toDouble(error, expr);
        } else if (target == INT && found == BYTE) {
            return call(error, expr, "toInt");
        } else if (target == BYTE && found == INT) {
            return error.help("a `Byte` is from -128 to 127; `.toByte()` keeps the low 8 bits of an `Int`");
        } else if (target == STRING && found.isBasic()) {
            return call(error, expr, "toString");
        }
        return withoutEdit(error, found, target);
    }

    /** These conversions lose information or may fail, so the advice comes without an automatic fix. */
    private static Diagnostic withoutEdit(Diagnostic error, K0Type found, K0Type target) {
        if (target == INT && found == DOUBLE) {
            return error.help("`.toInt()` drops the fraction");
        } else if (target == INT && found == CHAR) {
            return error.help("`.code` is the number of a character");
        } else if ((target == INT || target == DOUBLE) && found == STRING) {
            return error.help(quote(".to" + target + "()") + " reads the number in a string");
        } else if (target == CHAR && found == STRING) {
            return error.help("a character stands in single quotes, as in `'a'`");
        } else if (target == BOOLEAN && found == INT) {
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

    static Diagnostic adviseOnNull(Diagnostic error, Expr expr, K0Annotations annotations) {
        String otherWays = "give a default with `?:`, or assert that it is not null with `!!`";
        if (!(expr.bare() instanceof Expr.Name name)) {
            return error.help("put it in a `val` and test that with `!= null`, " + otherWays);
        }
        return annotations.kind(annotations.meaning(name.name())) == VariableKind.GLOBAL_VAR
                ? error.help("a global `var` may change after a test; test a copy in a local `val`, " + otherWays)
                : error.help("test " + quote(name.name() + " != null") + " first, " + otherWays);
    }
}

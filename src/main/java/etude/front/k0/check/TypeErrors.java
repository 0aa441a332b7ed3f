package etude.front.k0.check;

import static etude.front.check.CommonErrors.typeMismatch;
import static etude.front.check.CommonErrors.withDeclaration;
import static etude.front.k0.check.K0Type.Simple.NOTHING;
import static etude.front.k0.check.K0Type.Simple.NULL;
import static etude.front.k0.check.K0Type.Simple.PRINTABLE;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.source.diagnostic.Wording.quote;
import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.Stmt;
import etude.front.k0.syntax.TypeExpr;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds the diagnostics for k0's type errors. */
final class TypeErrors {
    private TypeErrors() {}

    static Diagnostic mismatch(Expr expr, String role, K0Type expected, K0Annotations annotations) {
        K0Type found = annotations.type(expr);
        if (expected == PRINTABLE) {
            return noStringForm(expr, found);
        }
        return ConversionAdvice.advise(typeMismatch(expr.span(), role, expected, found), expr, expected, annotations);
    }

    static Diagnostic noStringForm(Expr expr, K0Type found) {
        Diagnostic error = Diagnostic.error(Code.TYPE_MISMATCH, expr.span(), quote(found) + " has no text form");
        if (found.base() instanceof K0Type.Array) {
            return error.help("print its elements one by one, in a `for` loop");
        }
        return found == UNIT ? error.label("this gives no value") : error;
    }

    /** The error for a nullable value where null is not allowed. The {@code consequence} completes the message. */
    static Diagnostic mayBeNull(Expr expr, String consequence, K0Annotations annotations) {
        Diagnostic error = Diagnostic.error(Code.MAY_BE_NULL, expr.span(), "this may be null, so " + consequence)
                .label("this is " + quote(annotations.type(expr)));
        return ConversionAdvice.adviseOnNull(error, expr, annotations);
    }

    static Diagnostic initializer(Stmt.Item item, Expr value, K0Type declared, K0Annotations annotations) {
        return mismatch(value, "the initial value of " + quote(item.name()), declared, annotations)
                .secondary(requireNonNull(item.type()).span(), "the type is declared here");
    }

    static Diagnostic assignment(
            Stmt.Assign assign, @Nullable Binding<K0Type> variable, K0Type expected, K0Annotations annotations) {
        return variable == null
                ? mismatch(assign.value(), "the value stored in this element", expected, annotations)
                : withDeclaration(
                        mismatch(
                                assign.value(),
                                "the value assigned to " + quote(variable.name()),
                                expected,
                                annotations),
                        variable);
    }

    static Diagnostic result(Decl.Function function, Expr.Return jump, K0Type expected, K0Annotations annotations) {
        Expr value = jump.value();
        Diagnostic error = value == null
                ? Diagnostic.error(Code.TYPE_MISMATCH, jump.span(), quote(function.name()) + " has to return a value")
                        .help("the value stands on the same line as `return`")
                : mismatch(value, "the result of " + quote(function.name()), expected, annotations);
        TypeExpr written = function.result();
        return written == null
                ? error.secondary(function.name().span(), "a function without a result type returns `Unit`")
                        .help("write `:` and the result type after the parameters")
                : error.secondary(written.span(), "the result type is declared here");
    }

    static Diagnostic mainResult(Span type) {
        return Diagnostic.error(Code.MAIN_SIGNATURE, type, "`main` cannot have a result")
                .help("remove the result type");
    }

    static Diagnostic noCommonType(String what, List<Expr> alternatives, K0Annotations annotations) {
        List<Expr> values = alternatives.stream()
                .filter(each -> annotations.type(each) != NOTHING)
                .toList();
        Expr first = values.stream()
                .filter(each -> annotations.type(each) != NULL)
                .findFirst()
                .orElseThrow();
        K0Type expected = annotations.type(first);
        ExpectedTypes expectedTypes = new ExpectedTypes(annotations);
        Expr other = values.stream()
                .filter(each -> !expectedTypes.canCoerce(each, expected == UNIT ? UNIT : expected.orNull()))
                .findFirst()
                .orElseThrow();
        return Diagnostic.error(Code.BRANCH_MISMATCH, other.span(), what + " have different types")
                .label("this is " + quote(annotations.type(other)))
                .secondary(first.span(), "this is " + quote(expected));
    }

    static Diagnostic elementType(Span span, K0Type element) {
        return Diagnostic.error(Code.INVALID_TYPE, span, "an array cannot hold " + quote(element))
                .help("its elements are numbers, Booleans, characters or strings, which may be nullable");
    }

    static Diagnostic unitValue(Span span) {
        return Diagnostic.error(Code.INVALID_TYPE, span, "this gives no value").label("its type is `Unit`");
    }

    static Diagnostic unresolvedArray(Span array) {
        return Diagnostic.error(Code.MISSING_TYPE, array, "nothing says what this array holds")
                .help("write the type, as in `var a: Array<String?> = Array(3) { null }`");
    }

    static Diagnostic noType(Stmt.Item item) {
        return Diagnostic.error(Code.MISSING_TYPE, item.span(), quote(item.name()) + " needs a type or an initializer")
                .help("write " + quote(item.name() + ": Int") + " or " + quote(item.name() + " = 0"));
    }

    static Diagnostic constantType(Stmt.Item item, K0Type type, Span keyword) {
        return withoutConst(
                Diagnostic.error(Code.NOT_CONSTANT, item.span(), "a constant cannot be " + quote(type))
                        .label("not a number, `Boolean`, `Char` or `String`"),
                keyword);
    }

    static Diagnostic notConstant(Span span, Span keyword) {
        return withoutConst(
                Diagnostic.error(Code.NOT_CONSTANT, span, "the value of a constant cannot depend on this")
                        .label("not a literal, an operator or an earlier constant"),
                keyword);
    }

    private static Diagnostic withoutConst(Diagnostic error, Span keyword) {
        return error.help("make it a plain `val`", Edit.delete(keyword));
    }
}

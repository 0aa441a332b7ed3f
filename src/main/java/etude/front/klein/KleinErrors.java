package etude.front.klein;

import static etude.source.diagnostic.Wording.quote;
import static etude.source.diagnostic.Wording.replace;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.tree.Identifier;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Builds the diagnostics for Klein's name and type errors. */
final class KleinErrors {
    /** Many course programs define these functions, so students often think that they are built in. */
    private static final Set<String> COMMON_COURSE_FUNCTIONS =
            Set.of("MOD", "EXP", "SQRT", "ABS", "ODD", "EVEN", "LE", "LT", "GE", "GT", "EQ", "NE");

    private KleinErrors() {}

    static Diagnostic noParameter(Diagnostic error, Identifier name, @Nullable Binding<Signature> function) {
        if (name.text().equalsIgnoreCase("true") || name.text().equalsIgnoreCase("false")) {
            String literal = Boolean.toString(Boolean.parseBoolean(name.text()));
            return replace(error, literal);
        }
        if (function == null) {
            return error;
        }
        String advice = quote(name) + " is a function, and a function is not a value; call it";
        return function.type().parameters().isEmpty()
                ? error.help(advice + ": " + quote(name + "()"), Edit.insertAfter(name.span(), "()"))
                : CommonErrors.withDeclaration(error, function).help(advice + " with its arguments");
    }

    static Diagnostic noFunction(Diagnostic error, Identifier name, @Nullable Binding<KleinType> parameter) {
        if (parameter != null) {
            return CommonErrors.withDeclaration(error, parameter)
                    .help(quote(name) + " is a parameter, which cannot be called; to multiply, write `*`");
        }
        return COMMON_COURSE_FUNCTIONS.contains(name.text())
                ? error.help("Klein has no library: a program that uses " + quote(name) + " must define it")
                : error;
    }

    static Diagnostic result(Decl.Function function, KleinType found) {
        String role = "the result of " + quote(function.name());
        return CommonErrors.typeMismatch(
                        function.body().span(), role, function.result().type(), found)
                .secondary(function.result().span(), "the result type is declared here");
    }

    static Diagnostic condition(Expr condition, KleinType found) {
        return CommonErrors.typeMismatch(condition.span(), "the condition of `if`", KleinType.BOOLEAN, found)
                .help("no number counts as true or false; compare it, as in `not (n = 0)`");
    }

    static Diagnostic operand(Expr.Binary binary, Expr operand, KleinType found) {
        Operator operator = binary.operator();
        Diagnostic error = CommonErrors.operandMismatch(operand.span(), operator, operator.operand(), found);
        return operand instanceof Expr.Binary inner && inner.operator().isComparison()
                ? error.help("comparisons do not chain; write `(a < b) and (b < c)`")
                : error;
    }

    static Diagnostic equalBooleans(Expr.Binary binary) {
        Diagnostic error = Diagnostic.error(Code.TYPE_MISMATCH, binary.span(), "`=` compares integers, not booleans")
                .label("both sides are `boolean`");
        return binary.right() instanceof Expr.BooleanLiteral
                ? error.help(
                        "a boolean is a condition by itself: write `p` for `p = true`, and `not p` for `p = false`")
                : error.help("write `p = q` as `if p then q else not q`");
    }

    static Diagnostic branches(Expr.If conditional, KleinType then, KleinType otherwise) {
        Expr last = conditional.otherwise();
        Diagnostic error = CommonErrors.branchMismatch(conditional.then().span(), then, last.span(), otherwise);
        return last instanceof Expr.Binary binary && binary.operator().isComparison()
                ? error.help("an `else` branch takes all that follows it; to compare the value of the whole `if`, "
                        + "put the `if` in parentheses")
                : error;
    }
}

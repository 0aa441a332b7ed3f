package etude.front.simple;

import static etude.front.simple.SimpleType.BOOL;
import static etude.front.simple.SimpleType.INT;
import static etude.front.simple.SimpleType.UNIT;
import static etude.source.diagnostic.Wording.quote;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.tree.Identifier;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import org.jspecify.annotations.Nullable;

/**
 * Builds the diagnostics for simple's name and type errors. Each has the position that the course's checker reports.
 */
final class SimpleErrors {
    private SimpleErrors() {}

    static Diagnostic resultOfMain(Decl.Type result) {
        return Diagnostic.error(
                        Code.MAIN_SIGNATURE, result.span(), "`main` must return `int`, not " + quote(result.type()))
                .help("the program prints the value of `main`; declare it as `int main`, and end it with a number");
    }

    static Diagnostic parameterOfMain(Decl.Variable parameter) {
        String message = "`main` cannot have parameters in the 2021 edition";
        return Edition.FIRST
                .suggestOther(Diagnostic.error(Code.MAIN_SIGNATURE, parameter.span(), message))
                .help("otherwise give this function another name, and call it from `int main()`");
    }

    static Diagnostic namedLikeFunction(Identifier name, Decl.Function function) {
        String message = "a variable cannot be named like the function " + quote(name) + " in the 2022 edition";
        return Edition.LATER
                .suggestOther(Diagnostic.error(Code.DUPLICATE_NAME, name.span(), message))
                .secondary(function.name().span(), "the function is declared here")
                .help("otherwise give one of them another name");
    }

    static Diagnostic unitVariable(Decl.Variable variable) {
        return Diagnostic.error(Code.INVALID_TYPE, variable.name().span(), "a variable cannot have the type `unit`")
                .help("declare it as `int` or `bool`, or remove it");
    }

    static Diagnostic noVariable(Diagnostic error, Identifier name, @Nullable Binding<Signature> function) {
        if (name.text().equals("break") || name.text().equals("continue")) {
            return error.help("simple has no " + quote(name) + ": only its condition ends a loop");
        }
        return function == null
                ? error
                : CommonErrors.withDeclaration(error, function)
                        .help(quote(name) + " is a function; it has a value only in a call, with `(` and `)`");
    }

    static Diagnostic noFunction(Diagnostic error, Identifier name, @Nullable Binding<SimpleType> variable) {
        if (name.text().equals("return")) {
            return error.help("simple has no `return`: the last expression of a body is its result");
        }
        return variable == null
                ? error
                : error.help(quote(name) + " is a variable, which cannot be called; is a `;` or an operator missing?");
    }

    static Diagnostic laterKeyword(Diagnostic undefined, Identifier name) {
        Diagnostic error = Edition.FIRST.suggestOther(undefined);
        return switch (name.text()) {
            case "true" -> error.help("otherwise write `true` as `(0 == 0)`");
            case "false" -> error.help("otherwise write `false` as `(0 == 1)`");
            default -> error;
        };
    }

    static Diagnostic result(Decl.Function function, SimpleType found) {
        Expr last = function.body().last();
        SimpleType expected = function.result().type();
        Diagnostic error = CommonErrors.typeMismatch(
                        last.span(), "the result of " + quote(function.name()), expected, found)
                .secondary(function.result().span(), "the result type is declared here");
        if (expected == UNIT) {
            return discard(error, last);
        }
        return last instanceof Expr.Assign assign
                ? error.help("an assignment has no value; to return the variable, add " + quote("; " + assign.name()))
                : error;
    }

    static Diagnostic loopBody(Expr last, SimpleType found) {
        return discard(
                CommonErrors.typeMismatch(last.span(), "the last expression of a loop's body", UNIT, found), last);
    }

    private static Diagnostic discard(Diagnostic error, Expr last) {
        return error.help("to drop this value, add `; skip`", Edit.insertAfter(last.span(), "; skip"));
    }

    static Diagnostic branches(Expr.If conditional, SimpleType then, SimpleType otherwise) {
        Diagnostic error = CommonErrors.branchMismatch(
                conditional.then().last().span(),
                then,
                conditional.otherwise().last().span(),
                otherwise);
        return then == UNIT || otherwise == UNIT
                ? error.help(
                        "they must agree even if the value is unused; end a branch with `; skip` to make it `unit`")
                : error;
    }

    static Diagnostic condition(Expr condition, String keyword, SimpleType found) {
        Diagnostic error =
                CommonErrors.typeMismatch(condition.span(), "the condition of " + quote(keyword), BOOL, found);
        if (condition instanceof Expr.Assign) {
            return error.help("`:=` assigns; a comparison is `(a == b)`");
        }
        return found == INT ? error.help("no number counts as true or false; compare it, as in `(n > 0)`") : error;
    }

    static Diagnostic assignment(Binding<SimpleType> variable, Expr value, SimpleType found) {
        String role = "the value for " + quote(variable.name());
        return CommonErrors.withDeclaration(
                CommonErrors.typeMismatch(value.span(), role, variable.type(), found), variable);
    }

    static Diagnostic printed(Expr operand, SimpleType found) {
        return CommonErrors.typeMismatch(operand.span(), "the operand of `print`", INT, found)
                .help(
                        found == BOOL
                                ? "turn it into a number, as in `print if p then { 1 } else { 0 }`"
                                : "`print` takes a number, or else just the word `space` or `newline`");
    }

    /** Builds a single error for an operation in which one or both operands have the wrong type. */
    static Diagnostic operands(Expr.Binary binary, SimpleType left, SimpleType right, Edition edition) {
        Operator operator = binary.operator();
        SimpleType expected = operator.operand();
        if (left.isCompatibleWith(expected)) {
            return CommonErrors.operandMismatch(binary.right().span(), operator, expected, right);
        }
        Diagnostic error = CommonErrors.operandMismatch(binary.left().span(), operator, expected, left);
        if (!right.isCompatibleWith(expected)) {
            error = error.secondary(binary.right().span(), "and this is " + quote(right));
        }
        if (operator == Operator.EQUAL && left == BOOL && right == BOOL) {
            String differ = edition == Edition.FIRST ? "(p ^^ q)" : "(p ^ q)";
            return error.help("`==` compares only numbers; " + quote(differ) + " tells whether two booleans differ");
        }
        return error;
    }
}

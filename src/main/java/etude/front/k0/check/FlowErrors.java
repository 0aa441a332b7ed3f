package etude.front.k0.check;

import static etude.source.diagnostic.Wording.quote;
import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.k0.syntax.Decl;
import etude.front.k0.syntax.Expr;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;

/** Builds the diagnostics for k0's control-flow and definite assignment errors. */
final class FlowErrors {
    private FlowErrors() {}

    static Diagnostic unassigned(Span use, Binding<K0Type> variable) {
        return Diagnostic.error(Code.UNASSIGNED_VARIABLE, use, quote(variable.name()) + " may not have a value yet")
                .label("some path gets here without assigning it")
                .secondary(requireNonNull(variable.site()).name(), "declared here")
                .help("give it an initial value, or assign it on every path; a loop may run zero times");
    }

    static Diagnostic missingReturn(Decl.Function function, K0Type result) {
        String message = quote(function.name()) + " can reach its end without returning a value";
        Diagnostic error = Diagnostic.error(Code.MISSING_RETURN, function.span().lastCharacter(), message)
                .secondary(requireNonNull(function.result()).span(), "it has to return " + quote(result));
        return function.body().result() instanceof Expr.Choice choice && choice.otherwise() == null
                ? error.help("add an `else` that returns, or a `return` at the end")
                : error.help("end every path with `return` and a value");
    }

    static Diagnostic missingElse(Expr.Choice choice, String keyword) {
        return Diagnostic.error(
                        Code.MISSING_ELSE, choice.span(), "this " + keyword + " is used as a value, but has no `else`")
                .help("add an `else` with the value for all other cases");
    }

    static Diagnostic outsideLoop(Expr.Jump jump, String keyword) {
        return CommonErrors.misplacedJump(jump.span(), keyword, "loop")
                .help("it belongs in the body of a `for`, `while` or `do`; a branch of `when` ends by itself");
    }

    static Diagnostic outsideFunction(Expr.Return jump) {
        return CommonErrors.misplacedJump(jump.span(), "return", "function");
    }
}

package etude.front.ek;

import static etude.source.diagnostic.Wording.quote;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Builds the diagnostics for ek's name and type errors. */
final class EkErrors {
    private EkErrors() {}

    static Diagnostic noVariable(Diagnostic error, Identifier name, @Nullable Span earlier, boolean isFunction) {
        if (earlier != null) {
            return error.secondary(earlier, "this one ended with its block").help("declare it before that block");
        }
        return isFunction ? error.help(quote(name) + " is a function; call it without the `$`") : error;
    }

    static Diagnostic noFunction(Diagnostic error, Identifier name) {
        return switch (name.text()) {
            case "printf", "println", "puts" -> error.help("output is a statement: `print $x;` or `print \"text\";`");
            default -> error;
        };
    }

    /** {@code top} is the first {@code def} of the file, in front of which an {@code extern} can go. */
    static Diagnostic calledTooEarly(Identifier name, Decl.Function later, Span top) {
        List<EkType> parameters = new ArrayList<>();
        later.parameters()
                .forEach(parameter -> parameters.add(parameter.declared().type()));
        String extern = extern(name, new EkType.Signature(later.result().type(), parameters));
        return Diagnostic.error(Code.UNDEFINED_NAME, name.span(), quote(name) + " is called before it is declared")
                .secondary(later.name().span(), "it is defined only here")
                .help("move it up, or declare it at the top: " + quote(extern), Edit.insertBefore(top, extern + "\n"));
    }

    static Diagnostic missingExtern(Identifier name, Library library, Span top) {
        String extern = extern(name, library.signature());
        return Diagnostic.error(Code.UNDEFINED_NAME, name.span(), quote(name) + " is called but not declared")
                .help("declare it at the top: " + quote(extern), Edit.insertBefore(top, extern + "\n"));
    }

    private static String extern(Identifier name, EkType.Signature signature) {
        return "extern " + signature.header(name.text()) + ";";
    }

    static Diagnostic unknownExtern(Identifier name, Decl.Extern extern) {
        StringJoiner library = new StringJoiner(", ");
        for (Library function : Library.values()) {
            library.add(quote(function));
        }
        return Diagnostic.error(
                        Code.UNKNOWN_EXTERN, name.span(), quote(name) + " has no `def` and is not in the library")
                .secondary(extern.name().span(), "declared here")
                .help("define it, or use one of " + library);
    }

    static Diagnostic secondExtern(Identifier second, Identifier first) {
        return CommonErrors.redeclared(second, first.span(), "there is already an `extern` named " + quote(second))
                .help("remove one of them");
    }

    static Diagnostic libraryMismatch(Decl.Extern extern, Library library) {
        String right = extern(extern.name(), library.signature());
        String message = "the library's " + quote(extern.name()) + " has a different signature";
        return Diagnostic.error(Code.CONFLICTING_DECLARATION, extern.span(), message)
                .help("write " + quote(right), new Edit(extern.span(), right));
    }

    static Diagnostic forwardMismatch(Identifier name, EkType.Signature defined, Decl.Extern extern, EkType declared) {
        return Diagnostic.error(
                        Code.CONFLICTING_DECLARATION,
                        name.span(),
                        quote(name) + " has a different signature from its `extern`")
                .label("defined as " + quote(defined))
                .secondary(extern.name().span(), "declared as " + quote(declared))
                .help("make them agree, as with " + quote(extern(name, defined)));
    }

    static Diagnostic runParameters(Decl.Function run) {
        List<Decl.Variable> parameters = run.parameters();
        Span all = parameters
                .get(0)
                .span()
                .to(parameters.get(parameters.size() - 1).span());
        return Diagnostic.error(Code.MAIN_SIGNATURE, all, "`run` cannot have parameters")
                .help("declare `extern int arg(int);`, and `arg(0)` gives the first command-line argument");
    }

    static Diagnostic runResult(Decl.Function run) {
        String message = "`run` must return `int`, not " + quote(run.result().type());
        return Diagnostic.error(Code.MAIN_SIGNATURE, run.result().span(), message)
                .help("its result is the exit status; write `int`, and `return 0;` for success");
    }

    static Diagnostic voidVariable(Decl.Type written, String noun) {
        return Diagnostic.error(Code.INVALID_TYPE, written.span(), "a " + noun + " cannot be `void`")
                .help(
                        noun.equals("parameter")
                                ? "a function without parameters has `()`"
                                : "`void` has no values; it is only the result of a function that returns nothing");
    }

    static Diagnostic referenceTarget(Decl.Type written, EkType.Reference reference) {
        if (reference.valueType() == EkType.Basic.VOID) {
            return Diagnostic.error(Code.INVALID_TYPE, written.span(), "a reference cannot refer to `void`")
                    .help("give it the type of the variable that it binds to");
        }
        String single = new EkType.Reference(reference.isNoalias(), reference.valueType()).toString();
        return Diagnostic.error(Code.INVALID_TYPE, written.span(), "a reference cannot refer to a reference")
                .help(
                        "binding to a reference binds to its target, so write " + quote(single),
                        new Edit(written.span(), single));
    }

    static Diagnostic referenceResult(Decl.Type written) {
        return Diagnostic.error(Code.INVALID_TYPE, written.span(), "a function cannot return a reference")
                .help("return the value, or change a variable of the caller through a `ref` parameter");
    }

    static Diagnostic castType(Decl.Type written) {
        return Diagnostic.error(Code.INVALID_TYPE, written.span(), "cannot cast to " + quote(written.type()))
                .help("a cast names `int`, `cint`, `float`, `sfloat` or `bool`");
    }

    static Diagnostic voidValue(Expr.Call call, Binding<EkType> callee) {
        Diagnostic error = Diagnostic.error(Code.TYPE_MISMATCH, call.span(), quote(callee.name()) + " returns no value")
                .label("this is `void`, but a value is needed")
                .help("call it in a statement of its own");
        return CommonErrors.withDeclaration(error, callee);
    }

    static Diagnostic notAVariable(Expr expr) {
        return Diagnostic.error(Code.NOT_ADDRESSABLE, expr.span(), "a reference can bind only to a variable")
                .label("this is a value")
                .help("store it in a variable first, and give that");
    }

    static Diagnostic referenceMismatch(Expr.Name variable, EkType.Reference reference, EkType found) {
        String message = quote(reference) + " cannot bind to a variable of type " + quote(found);
        return Diagnostic.error(Code.TYPE_MISMATCH, variable.span(), message)
                .label("this is " + quote(found))
                .help("a reference never converts; copy the value to a variable of type " + quote(reference.target()));
    }

    static Diagnostic missingResult(Stmt.Return jump, Decl.Function function) {
        String message = quote(function.name()) + " must return a value of type "
                + quote(function.result().type());
        return Diagnostic.error(Code.TYPE_MISMATCH, jump.span(), message)
                .label("this returns nothing")
                .secondary(function.result().span(), "the result type is declared here");
    }

    static Diagnostic unwantedResult(Expr value, Decl.Function function) {
        return Diagnostic.error(Code.TYPE_MISMATCH, value.span(), quote(function.name()) + " cannot return a value")
                .secondary(function.result().span(), "it is declared `void` here")
                .help("write `return;`, or give the function a result type");
    }

    static Diagnostic unused(Diagnostic warning, Binding<EkType> binding) {
        return warning.help(
                "remove it, or name it " + quote(binding.sigil() + "_" + binding.name()) + " if this is on purpose");
    }
}

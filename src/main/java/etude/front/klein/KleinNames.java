package etude.front.klein;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.check.Scopes;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Name resolution for Klein. Functions and parameters have separate name spaces, so each has its own symbol table. */
final class KleinNames {
    private final Reporter reporter;
    private final Scopes<Signature> functions;
    private final Scopes<KleinType> parameters;

    KleinNames(Reporter reporter) {
        this.reporter = reporter;
        this.functions = new Scopes<>(reporter);
        this.parameters = new Scopes<>(reporter);
    }

    /** Declares all functions before any body is checked, because a function may call one that is defined later. */
    List<Binding<Signature>> declareFunctions(Decl.Program program) {
        List<Binding<Signature>> declared = new ArrayList<>();
        for (Decl.Function function : program.functions()) {
            Span header = function.name().span().to(function.result().span());
            Signature signature = new Signature(function, !reporter.touchesSyntaxError(header));
            declared.add(functions.declare(function.name(), SymbolKind.FUNCTION, signature, function.span()));
        }
        functions.requireMain(program.span(), "function main(n: integer): integer n");
        return declared;
    }

    /** Opens the scope of a function, with its parameters in it. */
    void enter(Binding<Signature> binding) {
        Decl.Function function = binding.type().function();
        parameters.open(function.span(), binding);
        for (Decl.Formal formal : function.formals()) {
            parameters.declare(
                    formal.name(), SymbolKind.PARAMETER, formal.declared().type(), formal.span());
        }
    }

    void leave() {
        parameters.close();
    }

    /** Looks up a parameter. If there is none, reports an error and returns null. */
    @Nullable
    Binding<KleinType> parameter(Identifier name) {
        Binding<KleinType> parameter = parameters.find(name.text());
        if (parameter == null) {
            parameters.reportUndefined(
                    name, "parameter", error -> KleinErrors.noParameter(error, name, functions.find(name.text())));
        }
        return parameter;
    }

    /** Looks up a function. If there is none, reports an error and returns null. */
    @Nullable
    Binding<Signature> function(Identifier name) {
        Binding<Signature> function = functions.find(name.text());
        if (function == null) {
            functions.reportUndefined(
                    name, "function", error -> KleinErrors.noFunction(error, name, parameters.find(name.text())));
        }
        return function;
    }

    void warnOfUnused() {
        functions.warnOfUnused(CommonErrors::withRemoval);
        parameters.warnOfUnused(CommonErrors::withRemoval);
    }

    List<Binding<?>> bindings() {
        List<Binding<?>> all = new ArrayList<>(functions.everDeclared());
        all.addAll(parameters.everDeclared());
        return all;
    }
}

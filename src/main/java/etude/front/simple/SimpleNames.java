package etude.front.simple;

import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.check.Scopes;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.SymbolKind;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Name resolution for simple. Functions are global, and variables are local to one function. They have separate symbol
 * tables.
 */
final class SimpleNames {
    private final Reporter reporter;
    private final Edition edition;
    private final Scopes<Signature> functions;
    private final Scopes<SimpleType> variables;

    SimpleNames(Reporter reporter, Edition edition) {
        this.reporter = reporter;
        this.edition = edition;
        this.functions = new Scopes<>(reporter);
        this.variables = new Scopes<>(reporter);
    }

    Edition edition() {
        return edition;
    }

    /** Declares all functions before any body is checked, because a function may call one that is defined later. */
    List<Binding<Signature>> declareFunctions(Decl.Program program) {
        List<Binding<Signature>> declared = new ArrayList<>();
        for (Decl.Function function : program.functions()) {
            Span header = function.span().before(function.body().span());
            Signature signature = new Signature(function, !reporter.touchesSyntaxError(header));
            declared.add(functions.declare(function.name(), SymbolKind.FUNCTION, signature, function.span()));
        }
        Binding<Signature> main = functions.requireMain(program.span(), "int main() { 42 }");
        if (main != null) {
            checkMain(main.type().function());
        }
        return declared;
    }

    private void checkMain(Decl.Function main) {
        if (!main.result().type().isCompatibleWith(SimpleType.INT)) {
            reporter.report(SimpleErrors.resultOfMain(main.result()));
        }
        if (edition == Edition.FIRST && !main.parameters().isEmpty()) {
            reporter.report(SimpleErrors.parameterOfMain(main.parameters().get(0)));
        }
    }

    void enter(Binding<Signature> function) {
        variables.open(function.type().function().span(), function);
    }

    void leave() {
        variables.close();
    }

    Binding<SimpleType> declare(Decl.Variable variable, SymbolKind kind, Span definition) {
        Binding<Signature> sameName = functions.find(variable.name().text());
        if (edition == Edition.LATER && sameName != null) {
            reporter.report(SimpleErrors.namedLikeFunction(
                    variable.name(), sameName.type().function()));
        }
        SimpleType type = variable.declared().type();
        if (type == SimpleType.UNIT) {
            reporter.report(SimpleErrors.unitVariable(variable));
            type = SimpleType.UNKNOWN;
        }
        return variables.declare(variable.name(), kind, type, definition);
    }

    /** Looks up a variable. If there is none, reports an error and returns null. */
    @Nullable
    Binding<SimpleType> variable(Identifier name) {
        Binding<SimpleType> variable = variables.find(name.text());
        if (variable == null) {
            variables.reportUndefined(
                    name,
                    "variable",
                    error -> explain(SimpleErrors.noVariable(error, name, functions.find(name.text())), name));
        }
        return variable;
    }

    /** Looks up a function. If there is none, reports an error and returns null. */
    @Nullable
    Binding<Signature> function(Identifier name) {
        Binding<Signature> function = functions.find(name.text());
        if (function == null) {
            functions.reportUndefined(
                    name,
                    "function",
                    error -> explain(SimpleErrors.noFunction(error, name, variables.find(name.text())), name));
        }
        return function;
    }

    /** A keyword of the later edition is reported only at its first use, because one option fixes all uses. */
    private Diagnostic explain(Diagnostic undefined, Identifier name) {
        if (!SimpleToken.ofWord(name.text()).isLaterKeyword() || reporter.touchesSyntaxError(name.span())) {
            return undefined;
        }
        reporter.suppressUndefinedNames(name.span());
        return SimpleErrors.laterKeyword(undefined, name);
    }

    void warnOfUnused() {
        functions.warnOfUnused(CommonErrors::withRemoval);
        variables.warnOfUnused(CommonErrors::withRemoval);
    }

    List<Binding<?>> bindings() {
        List<Binding<?>> all = new ArrayList<>(functions.everDeclared());
        all.addAll(variables.everDeclared());
        return all;
    }
}

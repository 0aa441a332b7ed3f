package etude.front.ek;

import static etude.front.ek.EkType.Basic.UNKNOWN;
import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.CommonErrors;
import etude.front.check.Scopes;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.SymbolKind;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Name resolution for ek. Functions and variables have separate symbol tables, and both must be declared before they
 * are used.
 */
final class EkNames {
    static final String RUN = "run";

    private final Decl.Program program;
    private final Reporter reporter;
    private final Annotations<EkType> annotations;
    private final Scopes<EkType> functions;
    private final Scopes<EkType> variables;

    /** The first {@code def} and the first {@code extern} of each name. */
    private final Map<String, Decl.Function> definitions = new HashMap<>();

    private final Map<String, Decl.Extern> externs = new HashMap<>();

    /**
     * The functions that were called before any declaration. One {@code extern} fixes all calls, so only the first is
     * reported.
     */
    private final Set<String> undeclared = new HashSet<>();

    /** The variables declared so far in this function. They explain the error when one is used outside its scope. */
    private final Map<String, Span> earlierVariables = new HashMap<>();

    EkNames(Decl.Program program, Reporter reporter, Annotations<EkType> annotations) {
        this.program = program;
        this.reporter = reporter;
        this.annotations = annotations;
        this.functions = new Scopes<>(reporter);
        this.variables = new Scopes<>(reporter, "$");
        for (Decl.Function function : program.functions()) {
            definitions.putIfAbsent(function.name().text(), function);
        }
    }

    Scopes<EkType> variables() {
        return variables;
    }

    /** An {@code extern} is a forward declaration if the name has a {@code def}. Both then share one binding. */
    void declare(Decl.Extern extern, EkType type) {
        Identifier name = extern.name();
        if (name.isMissing()) {
            return;
        }
        Decl.Extern first = externs.putIfAbsent(name.text(), extern);
        Decl.Function definition = definitions.get(name.text());
        Library library = Library.named(name.text());
        if (first != null) {
            reporter.report(EkErrors.secondExtern(name, first.name()));
        } else if (definition != null) {
            declareFunction(definition.name(), type, definition.span(), name);
        } else if (library != null && type instanceof EkType.Signature declared && !library.matches(declared)) {
            reporter.report(EkErrors.libraryMismatch(extern, library));
            declareFunction(name, UNKNOWN, extern.span(), name);
        } else {
            declareFunction(name, type, extern.span(), name);
        }
    }

    /** Declares a {@code def}, unless it has a forward declaration, and opens the scope of its parameters and body. */
    void enter(Decl.Function function, EkType type) {
        Identifier name = function.name();
        Decl.Extern extern = externs.get(name.text());
        if (extern == null
                || !requireNonNull(definitions.get(name.text())).name().equals(name)) {
            declareFunction(name, type, function.span(), name);
        } else if (annotations.meaning(name).type() instanceof EkType.Signature declared
                && type instanceof EkType.Signature defined
                && !declared.map(EkType::withoutNoalias).equals(defined.map(EkType::withoutNoalias))) {
            reporter.report(EkErrors.forwardMismatch(name, defined, extern, declared));
        }
        earlierVariables.clear();
        variables.open(function.span(), annotations.meaning(name));
    }

    /** A function is visible from its {@code firstMention}, which may be in an {@code extern}. */
    private void declareFunction(Identifier name, EkType type, Span definition, Identifier firstMention) {
        annotations.setMeaning(
                name,
                functions.declare(
                        name,
                        SymbolKind.FUNCTION,
                        type,
                        definition,
                        firstMention.span().start()));
    }

    void declare(Identifier name, SymbolKind kind, EkType type, Span definition) {
        annotations.setMeaning(name, variables.declare(name, kind, type, definition));
        earlierVariables.put(name.text(), name.span());
    }

    /** Looks up a variable. If there is none, reports an error and returns null. */
    @Nullable
    Binding<EkType> variable(Identifier name) {
        Binding<EkType> variable = variables.find(name.text());
        if (variable != null) {
            annotations.setMeaning(name, variable);
        } else if (!name.isMissing()) {
            Span earlier = earlierVariables.get(name.text());
            boolean isFunction = functions.find(name.text()) != null;
            variables.reportUndefined(name, "variable", error -> EkErrors.noVariable(error, name, earlier, isFunction));
        }
        return variable;
    }

    /** Looks up a function. Reports an error if it is undeclared, or is neither defined nor in the library. */
    @Nullable
    Binding<EkType> callee(Identifier name) {
        Binding<EkType> callee = functions.find(name.text());
        if (callee == null) {
            reportUndeclared(name);
            return null;
        }
        annotations.setMeaning(name, callee);
        callee.readAt(name.span());
        Decl.Extern extern = externs.get(name.text());
        if (extern != null && !definitions.containsKey(name.text()) && Library.named(name.text()) == null) {
            reporter.report(EkErrors.unknownExtern(name, extern));
        }
        return callee;
    }

    private void reportUndeclared(Identifier name) {
        Decl.Function later = definitions.get(name.text());
        Library library = Library.named(name.text());
        if (later == null && library == null) {
            functions.reportUndefined(name, "function", error -> EkErrors.noFunction(error, name));
        } else if (undeclared.add(name.text())) {
            Span top = program.functions().get(0).span();
            reporter.report(
                    later != null
                            ? EkErrors.calledTooEarly(name, later, top)
                            : EkErrors.missingExtern(name, requireNonNull(library), top));
        }
    }

    /** Checks that {@code run} exists, warns about unused names, and copies the bindings to the annotations. */
    void finish() {
        if (!definitions.containsKey(RUN) && !reporter.hasSyntaxErrors()) {
            reporter.report(CommonErrors.missingMain(
                    RUN, program.span(), functions.everDeclared(), "def int run() { return 0; }"));
        }
        Binding<EkType> run = functions.find(RUN);
        if (run != null) {
            run.markUsed();
        }
        functions.warnOfUnused(EkErrors::unused);
        variables.warnOfUnused(EkErrors::unused);
        // This comes after the warnings, because a forward declaration does not count as a use.
        for (Decl.Extern extern : program.externs()) {
            Decl.Function definition = definitions.get(extern.name().text());
            if (definition != null) {
                annotations.meaning(definition.name()).readAt(extern.name().span());
            }
        }
        annotations.addBindings(functions);
        annotations.addBindings(variables);
    }
}

package etude.front.check;

import static etude.source.diagnostic.Wording.quote;

import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.Span;
import etude.source.SymbolKind;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Spelling;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The symbol table: one name space with nested scopes, of which the outermost is the file.
 *
 * <p>A single table holds the innermost binding of each name, so a lookup costs the same at any depth. An entry
 * remembers the one that it hides, and closing a scope puts those back (Appel, "Modern Compiler Implementation",
 * section 5.1).
 */
public final class Scopes<T> {
    private record Entry<T>(
            Binding<T> binding, int depth, @Nullable Entry<T> hidden) {}

    private record Scope(
            Span extent, int firstEntry, @Nullable Binding<?> owner) {}

    private final Reporter reporter;
    private final String sigil;
    private final Map<String, Entry<T>> innermost = new HashMap<>();
    private final List<Entry<T>> entries = new ArrayList<>();
    private final Deque<Scope> scopes = new ArrayDeque<>();
    private final List<Binding<T>> everDeclared = new ArrayList<>();
    private final Spelling spelling = new Spelling();

    /** The depths of the declarations in scope that a syntax error has cost their names. */
    private final Deque<Integer> nameless = new ArrayDeque<>();

    public Scopes(Reporter reporter) {
        this(reporter, "");
    }

    /** A name space whose names are written with a {@code sigil} in front, as its messages then write them too. */
    public Scopes(Reporter reporter, String sigil) {
        this.reporter = reporter;
        this.sigil = sigil;
        scopes.push(new Scope(new Span(0, reporter.source().text().length()), 0, null));
    }

    /** Opens a scope within the same function as the current one. */
    public void open(Span extent) {
        scopes.push(new Scope(extent, entries.size(), scopes.element().owner()));
    }

    /** Opens the outermost scope of a function. */
    public void open(Span extent, Binding<?> function) {
        scopes.push(new Scope(extent, entries.size(), function));
    }

    public void close() {
        int firstEntry = scopes.pop().firstEntry();
        while (!nameless.isEmpty() && nameless.element() > scopes.size()) {
            nameless.pop();
        }
        while (entries.size() > firstEntry) {
            Entry<T> entry = entries.remove(entries.size() - 1);
            if (entry.hidden() == null) {
                innermost.remove(entry.binding().name());
            } else {
                innermost.put(entry.binding().name(), entry.hidden());
            }
        }
    }

    public Binding<T> declareBuiltIn(String name, T type) {
        Binding<T> binding = new Binding<>(
                sigil, name, SymbolKind.FUNCTION, type, null, scopes.element().extent());
        enter(binding);
        return binding;
    }

    /**
     * Declares a name in the current scope. A local variable is visible from the end of its {@code definition},
     * anything else in the whole scope. If the scope has the name already, that is an error; what follows is then
     * checked against the later of two variables, but the first of two functions or parameters.
     */
    public Binding<T> declare(Identifier name, SymbolKind kind, T type, Span definition) {
        boolean isLocal = kind == SymbolKind.VARIABLE && scopes.size() > 1;
        return declare(
                name,
                kind,
                type,
                definition,
                isLocal ? definition.end() : scopes.element().extent().start());
    }

    /** Likewise, for a name that is visible from the offset {@code visibleFrom} to the end of the scope. */
    public Binding<T> declare(Identifier name, SymbolKind kind, T type, Span definition, int visibleFrom) {
        Scope scope = scopes.element();
        Span visibility = new Span(visibleFrom, scope.extent().end());
        Binding.Site site = new Binding.Site(name.span(), definition, scope.owner());
        Binding<T> binding = new Binding<>(sigil, name.text(), kind, type, site, visibility);
        Entry<T> earlier = innermost.get(name.text());
        if (earlier != null && earlier.depth() == scopes.size()) {
            reporter.report(CommonErrors.duplicate(name, earlier.binding()));
            if (kind != SymbolKind.VARIABLE) {
                everDeclared.add(binding);
                return binding;
            }
        }
        enter(binding);
        return binding;
    }

    /** Declares a function that may share its name with others. It is for the language to tell them apart. */
    public Binding<T> declareOverload(Identifier name, T type, Span definition) {
        Binding.Site site = new Binding.Site(name.span(), definition, null);
        Binding<T> binding = new Binding<>(
                sigil,
                name.text(),
                SymbolKind.FUNCTION,
                type,
                site,
                scopes.element().extent());
        enter(binding);
        return binding;
    }

    private void enter(Binding<T> binding) {
        Binding.Site site = binding.site();
        if (site != null && binding.name().isEmpty()) {
            // Otherwise a reserved word stands there, and its uses are not names either.
            if (site.name().start() == site.name().end()) {
                nameless.push(scopes.size());
            }
            return;
        }
        Entry<T> entry = new Entry<>(binding, scopes.size(), innermost.get(binding.name()));
        innermost.put(binding.name(), entry);
        entries.add(entry);
        everDeclared.add(binding);
    }

    public @Nullable Binding<T> find(String name) {
        Entry<T> entry = innermost.get(name);
        return entry == null ? null : entry.binding();
    }

    /**
     * Reports that there is no {@code noun} of this name. The language may explain why; if it adds no help, the nearest
     * name in scope is offered.
     */
    public void reportUndefined(Identifier name, String noun, UnaryOperator<Diagnostic> explanation) {
        if (reporter.mayBeDeclared(name.text())) {
            return;
        }
        if (!nameless.isEmpty()) {
            // This is most likely the name that a declaration lacks.
            nameless.pop();
            reporter.suppressUndefinedNames(name.span());
            return;
        }
        Diagnostic error = explanation.apply(Diagnostic.error(
                Code.UNDEFINED_NAME, name.span(), "there is no " + noun + " named " + quote(sigil + name)));
        String nearest = error.help().isEmpty()
                ? spelling.nearest(
                        name.text(), entries, entry -> entry.binding().name())
                : null;
        reporter.reportOnce(
                nearest == null
                        ? error
                        : error.help("did you mean " + quote(sigil + nearest) + "?", new Edit(name.span(), nearest)),
                declarationOf(scopes.element().owner()));
    }

    private static @Nullable Span declarationOf(@Nullable Binding<?> function) {
        Binding.Site site = function == null ? null : function.site();
        return site == null ? null : site.name();
    }

    /**
     * Finds the function {@code main}, which counts as used. If there is none, the error shows the {@code example}. It
     * stands at the end of the {@code program}, so that it comes after every other.
     */
    public @Nullable Binding<T> requireMain(Span program, String example) {
        Binding<T> main = find("main");
        if (main != null) {
            main.markUsed();
        } else if (!reporter.hasSyntaxErrors()) {
            reporter.report(CommonErrors.missingMain("main", program, everDeclared, example));
        }
        return main;
    }

    /** Warns of each name that is never used, unless a leading {@code _} says that this is on purpose. */
    public void warnOfUnused(BiFunction<Diagnostic, Binding<T>, Diagnostic> advice) {
        for (Binding<T> binding : everDeclared) {
            Binding.Site site = binding.site();
            if (site != null && !binding.isUsed() && !binding.name().startsWith("_")) {
                reporter.report(advice.apply(CommonErrors.unused(binding, site), binding));
            }
        }
    }

    /** The bindings of all scopes so far, open or closed. */
    public List<Binding<T>> everDeclared() {
        return List.copyOf(everDeclared);
    }
}

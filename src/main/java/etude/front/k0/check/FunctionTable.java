package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.STRING;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.check.Binding;
import etude.front.check.Scopes;
import etude.front.k0.syntax.Decl;
import etude.front.report.Reporter;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The symbol table for functions, which may be overloaded. */
final class FunctionTable {
    private static final List<K0Type> COMMAND_LINE = List.of(new K0Type.Array(STRING));

    private final Reporter reporter;
    private final Scopes<K0Type> scopes;
    private final Map<String, Map<List<K0Type>, Callee.Declared>> overloads = new HashMap<>();
    private final Map<String, Binding<K0Type>> builtIns = new HashMap<>();

    /** The names of functions whose headers have errors. Calls of them are not checked. */
    private final Set<String> erroneous = new HashSet<>();

    FunctionTable(Reporter reporter) {
        this.reporter = reporter;
        this.scopes = new Scopes<>(reporter);
        for (String name : Library.INSTANCE.names(Library.Usage.FUNCTION)) {
            if (!name.contains(".")) {
                builtIns.put(name, declareBuiltIn(name));
            }
        }
    }

    private Binding<K0Type> declareBuiltIn(String name) {
        List<K0Type> signatures = new ArrayList<>();
        for (Callee overload : Library.INSTANCE.find(Library.Usage.FUNCTION, name)) {
            signatures.add(overload.signature());
        }
        Binding<K0Type> binding = scopes.declareBuiltIn(name, signatures.get(0));
        binding.setOverloads(signatures);
        return binding;
    }

    Scopes<K0Type> scopes() {
        return scopes;
    }

    Binding<K0Type> declare(Decl.Function function, K0Type.Signature signature) {
        Identifier name = function.name();
        Binding<K0Type> binding = scopes.declareOverload(name, signature, function.span());
        Span header = function.span().before(function.body().span());
        if (reporter.touchesSyntaxError(header) || signature.parameters().contains(UNKNOWN)) {
            erroneous.add(name.text());
            return binding;
        }
        Callee.Declared earlier = overloads
                .computeIfAbsent(name.text(), key -> new LinkedHashMap<>())
                .putIfAbsent(signature.parameters(), new Callee.Declared(binding, signature));
        if (earlier != null) {
            reporter.report(NameErrors.sameSignature(name, earlier));
        }
        return binding;
    }

    boolean has(String name) {
        return scopes.find(name) != null;
    }

    boolean isErroneous(String name) {
        return erroneous.contains(name);
    }

    /** The program's functions of this name, or just the one that takes exactly these {@code arguments}. */
    List<Callee> candidates(String name, List<K0Type> arguments) {
        Map<List<K0Type>, Callee.Declared> all = overloads.getOrDefault(name, Map.of());
        Callee exact = all.get(arguments);
        return exact != null ? List.of(exact) : List.copyOf(all.values());
    }

    /** An unresolved call counts as a use of the last overload, so that an editor can still go to a definition. */
    void recordUnresolvedCall(Identifier name) {
        Binding<K0Type> function = scopes.find(name.text());
        if (function != null) {
            function.readAt(name.span());
        }
    }

    void recordCall(Identifier name, Callee callee) {
        Binding<K0Type> binding =
                callee instanceof Callee.Declared declared ? declared.function() : builtIns.get(name.text());
        if (binding != null) {
            binding.readAt(name.span());
        }
    }

    /**
     * Finds {@code fun main(args: Array<String>)}, or else {@code fun main()}. Reports an error if there is neither.
     */
    Callee.@Nullable Declared main(Span program) {
        Map<List<K0Type>, Callee.Declared> all = overloads.getOrDefault("main", Map.of());
        Callee.Declared main = all.containsKey(COMMAND_LINE) ? all.get(COMMAND_LINE) : all.get(List.of());
        if (main != null) {
            main.function().markUsed();
        } else if (!isErroneous("main")) {
            Binding<K0Type> other = scopes.requireMain(program, "fun main() { }");
            if (other != null) {
                reporter.report(NameErrors.mainParameters(program, other));
            }
        }
        return main;
    }
}

package etude.front;

import etude.front.check.Binding;
import etude.front.check.CallableType;
import etude.front.report.Reporter;
import etude.front.scan.Token;
import etude.source.Span;
import etude.source.Symbol;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Copies the bindings of any language into {@link Symbol}s. */
final class SymbolReader {
    private final Reporter reporter;
    private final int[] tokenStarts;
    private final Map<Binding<?>, Symbol> symbols = new HashMap<>();

    SymbolReader(Reporter reporter, List<? extends Token<?>> tokens) {
        this.reporter = reporter;
        this.tokenStarts =
                tokens.stream().mapToInt(token -> token.span().start()).toArray();
    }

    /** The built-ins, and then the declared names in source order. */
    List<Symbol> read(List<? extends Binding<?>> bindings) {
        List<Binding<?>> ordered = new ArrayList<>(bindings);
        ordered.sort(Comparator.comparingInt(SymbolReader::offset));
        for (Binding<?> binding : ordered) {
            symbols.put(binding, symbol(binding));
        }
        return ordered.stream().map(symbols::get).toList();
    }

    private static int offset(Binding<?> binding) {
        Binding.Site site = binding.site();
        return site == null ? -1 : site.name().start();
    }

    /** A function's name comes before its locals, so the owner has its symbol already. */
    private Symbol symbol(Binding<?> binding) {
        Optional<Binding.Site> site = Optional.ofNullable(binding.site());
        return new Symbol(
                binding.name(),
                binding.kind(),
                String.valueOf(binding.type()),
                site.map(Binding.Site::name),
                site.map(Binding.Site::definition),
                upToNextToken(binding.visibility()),
                binding.uses().stream()
                        .sorted(Comparator.comparingInt(Span::start))
                        .toList(),
                site.map(Binding.Site::owner).map(symbols::get),
                signatures(binding));
    }

    private static List<Symbol.Signature> signatures(Binding<?> binding) {
        List<Symbol.Signature> signatures = new ArrayList<>();
        for (Object type : binding.types()) {
            if (type instanceof CallableType callable) {
                List<String> parameters =
                        callable.parameters().stream().map(Object::toString).toList();
                signatures.add(
                        new Symbol.Signature(parameters, callable.result().toString()));
            }
        }
        return List.copyOf(signatures);
    }

    /** A scope that an error has cut short takes in the blanks behind it, for that is where someone is typing. */
    private Span upToNextToken(Span scope) {
        if (!reporter.touchesSyntaxError(Span.at(scope.end()))) {
            return scope;
        }
        int found = Arrays.binarySearch(tokenStarts, scope.end());
        int next = found >= 0 ? found : -found - 1;
        return new Span(
                scope.start(),
                next < tokenStarts.length
                        ? tokenStarts[next]
                        : reporter.source().text().length());
    }
}

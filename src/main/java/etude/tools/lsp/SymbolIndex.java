package etude.tools.lsp;

import etude.driver.Compilation;
import etude.source.Conventions;
import etude.source.Conventions.Trait;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The symbols of a file, found by where they are mentioned and by where they are in scope. */
final class SymbolIndex {
    /** One place where a symbol is named. Its span leaves out any sigil. */
    record Mention(Symbol symbol, Span span) {
        boolean isDeclaration() {
            return symbol.declaration().equals(Optional.of(span));
        }
    }

    /** Two symbols with the same key can hide one another. */
    private record Key(String name, boolean isInFunctionSpace) {}

    private static final Comparator<Symbol> INNERMOST_FIRST = Comparator.comparing(SymbolIndex::isFunction)
            .thenComparingInt(symbol -> -symbol.visibility().start())
            .thenComparingInt(symbol -> symbol.visibility().end())
            .thenComparing(symbol -> symbol.declaration().isEmpty());

    private final String text;
    private final Conventions conventions;
    private final List<Symbol> symbols;
    private final NavigableMap<Integer, Mention> mentionsByStart = new TreeMap<>();
    private final Map<Span, List<Symbol>> localsByOwner = new HashMap<>();

    SymbolIndex(Compilation compilation, Conventions conventions) {
        this.text = compilation.source().text();
        this.conventions = conventions;
        this.symbols = compilation.symbols();
        for (Symbol symbol : symbols) {
            for (Span span : mentions(symbol)) {
                mentionsByStart.put(span.start(), new Mention(symbol, span));
            }
            symbol.owner()
                    .flatMap(Symbol::declaration)
                    .ifPresent(owner -> localsByOwner
                            .computeIfAbsent(owner, key -> new ArrayList<>())
                            .add(symbol));
        }
    }

    /** The declaration and the uses of a symbol, in source order. */
    static List<Span> mentions(Symbol symbol) {
        return Stream.concat(symbol.declaration().stream(), symbol.uses().stream())
                .distinct()
                .sorted(Comparator.comparingInt(Span::start))
                .toList();
    }

    static boolean isFunction(Symbol symbol) {
        return symbol.kind() == SymbolKind.FUNCTION;
    }

    List<Symbol> all() {
        return symbols;
    }

    /** The parameters and variables of a function, in source order. */
    List<Symbol> localsOf(Symbol function) {
        return function.declaration().map(localsByOwner::get).orElse(List.of());
    }

    /** Where the definitions of functions start. */
    IntStream functionStarts() {
        return symbols.stream()
                .filter(SymbolIndex::isFunction)
                .flatMap(function -> function.definition().stream())
                .mapToInt(Span::start);
    }

    /** A symbol's name as a program writes it. */
    String written(Symbol symbol) {
        return conventions.sigilOf(symbol.kind()) + symbol.name();
    }

    Optional<Mention> mentionStartingAt(int offset) {
        return Optional.ofNullable(mentionsByStart.get(offset));
    }

    /** The name that a cursor is in or directly after. A sigil counts as part of the name. */
    Optional<Mention> mentionAt(int offset) {
        int sigil = text.startsWith(conventions.sigil(), offset)
                ? conventions.sigil().length()
                : 0;
        return Optional.ofNullable(mentionsByStart.floorEntry(offset + sigil))
                .map(Map.Entry::getValue)
                .filter(mention -> offset <= mention.span().end());
    }

    /** What a name at an offset could mean, innermost first. Overloads do not hide one another. */
    List<Symbol> visibleAt(int offset) {
        boolean seesTopLevel = conventions.has(Trait.GLOBAL_VARIABLES) || !isInFunction(offset);
        List<Symbol> inScope = symbols.stream()
                .filter(symbol -> covers(symbol.visibility(), offset))
                .filter(symbol ->
                        seesTopLevel || isFunction(symbol) || symbol.owner().isPresent())
                .sorted(INNERMOST_FIRST)
                .toList();
        Map<Key, Symbol> innermost = new HashMap<>();
        List<Symbol> visible = new ArrayList<>();
        for (Symbol symbol : inScope) {
            Key key = new Key(symbol.name(), isFunction(symbol) && !conventions.has(Trait.ONE_NAME_SPACE));
            Symbol inner = innermost.putIfAbsent(key, symbol);
            if (inner == null || (isFunction(inner) && isFunction(symbol))) {
                visible.add(symbol);
            }
        }
        return visible;
    }

    /** The definition of an unfinished function ends at its last token, but the scopes in it reach further. */
    private boolean isInFunction(int offset) {
        return symbols.stream()
                .anyMatch(symbol -> isFunction(symbol)
                        ? symbol.definition()
                                .filter(span -> span.start() < offset && covers(span, offset))
                                .isPresent()
                        : symbol.owner().isPresent()
                                && symbol.visibility().start() < offset
                                && covers(symbol.visibility(), offset));
    }

    /** Text that is typed at the very end of a scope belongs to it, unless a brace has closed the scope. */
    private boolean covers(Span scope, int offset) {
        return scope.start() <= offset
                && (offset < scope.end() || (offset == scope.end() && !text.startsWith("}", offset - 1)));
    }
}

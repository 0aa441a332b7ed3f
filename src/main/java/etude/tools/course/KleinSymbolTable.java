package etude.tools.course;

import static java.util.Objects.requireNonNull;

import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The table that {@code kleinv} shows: each function's type, its parameters, and who calls whom. */
final class KleinSymbolTable {
    private record Entry(Symbol function, List<String> parameters, Set<String> callees, Set<String> callers) {}

    private KleinSymbolTable() {}

    /** Takes the symbols of a program without errors. */
    static String of(List<Symbol> symbols) {
        // Functions do not nest, so a position belongs to the last function that starts before it.
        TreeMap<Integer, Entry> entries = new TreeMap<>();
        for (Symbol symbol : symbols) {
            if (symbol.declaration().isEmpty()) {
                continue;
            }
            if (symbol.kind() == SymbolKind.FUNCTION) {
                entries.put(
                        symbol.declaration().get().start(),
                        new Entry(symbol, new ArrayList<>(), new LinkedHashSet<>(), new LinkedHashSet<>()));
            } else {
                around(symbol.declaration().get(), entries).parameters().add(symbol.name() + ": " + symbol.type());
            }
        }
        for (Entry callee : entries.values()) {
            for (Span call : callee.function().uses()) {
                Entry caller = around(call, entries);
                caller.callees().add(callee.function().name());
                callee.callers().add(caller.function().name());
            }
        }
        return entries.values().stream().map(KleinSymbolTable::text).collect(Collectors.joining("\n"));
    }

    private static Entry around(Span place, NavigableMap<Integer, Entry> entries) {
        return requireNonNull(entries.floorEntry(place.start())).getValue();
    }

    private static String text(Entry entry) {
        return "function " + entry.function().name()
                + "\n  type:       " + entry.function().type()
                + "\n  parameters: " + list(entry.parameters())
                + "\n  calls:      " + list(entry.callees())
                + "\n  called by:  " + list(entry.callers()) + "\n";
    }

    private static String list(Collection<String> items) {
        return items.isEmpty() ? "(none)" : String.join(", ", items);
    }
}

package etude.tools.course;

import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What {@code k0 -symtab} shows: a table of the globals and functions, then one of each function's own names. */
final class K0SymbolTables {
    private K0SymbolTables() {}

    static String of(List<Symbol> symbols) {
        StringBuilder globals = heading("package main");
        // Overloads share a name, so a function is identified by the span of its declaration.
        Map<Optional<Span>, StringBuilder> functions = new LinkedHashMap<>();
        for (Symbol symbol : symbols) {
            if (symbol.declaration().isEmpty()) {
                continue;
            }
            if (symbol.kind() == SymbolKind.FUNCTION) {
                functions.put(symbol.declaration(), heading("func " + symbol.name()));
            }
            StringBuilder table =
                    symbol.owner().map(Symbol::declaration).map(functions::get).orElse(globals);
            table.append("    ").append(symbol.name()).append('\n');
        }
        StringBuilder text = globals.append("---\n");
        for (StringBuilder table : functions.values()) {
            text.append(table).append("---\n");
        }
        return text.toString();
    }

    private static StringBuilder heading(String scope) {
        return new StringBuilder("--- symbol table for: " + scope + " ---\n");
    }
}

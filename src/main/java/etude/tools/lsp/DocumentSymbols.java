package etude.tools.lsp;

import etude.source.Span;
import etude.source.Symbol;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.SymbolKind;

/** Lists what a file declares: its functions, each with its parameters and variables, and the variables outside them. */
final class DocumentSymbols {
    private DocumentSymbols() {}

    static List<DocumentSymbol> of(Snapshot file) {
        return file.names().all().stream()
                .filter(symbol ->
                        symbol.declaration().isPresent() && symbol.owner().isEmpty())
                .flatMap(symbol -> entry(symbol, file).stream())
                .toList();
    }

    /** Empty for a declaration whose name has not been typed yet, because editors reject an entry without a name. */
    private static Optional<DocumentSymbol> entry(Symbol symbol, Snapshot file) {
        if (symbol.name().isEmpty()) {
            return Optional.empty();
        }
        Span name = symbol.declaration().orElseThrow();
        return Optional.of(new DocumentSymbol(
                file.names().written(symbol),
                SymbolIndex.isFunction(symbol) ? SymbolKind.Function : SymbolKind.Variable,
                file.positions().range(symbol.definition().orElseThrow().to(name)),
                file.positions().range(name),
                symbol.type(),
                file.names().localsOf(symbol).stream()
                        .flatMap(local -> entry(local, file).stream())
                        .toList()));
    }
}

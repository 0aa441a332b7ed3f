package etude.tools.lsp;

import java.util.List;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;

/** Finds the declaration of a name and its other mentions. */
final class Navigation {
    private Navigation() {}

    /** The location of the declaration. A built-in has none. */
    static List<Location> definition(Snapshot file, Position position) {
        return file.mentionAt(position).flatMap(mention -> mention.symbol().declaration()).stream()
                .map(file.positions()::location)
                .toList();
    }

    static List<Location> references(Snapshot file, Position position, boolean withDeclaration) {
        return file.mentionAt(position).map(SymbolIndex.Mention::symbol).stream()
                .flatMap(symbol -> withDeclaration
                        ? SymbolIndex.mentions(symbol).stream()
                        : symbol.uses().stream().distinct())
                .map(file.positions()::location)
                .toList();
    }

    static List<DocumentHighlight> highlights(Snapshot file, Position position) {
        return references(file, position, true).stream()
                .map(location -> new DocumentHighlight(location.getRange()))
                .toList();
    }
}

package etude.tools.lsp;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.source.Conventions;
import etude.source.SourceFile;
import etude.source.SyntaxNode;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/**
 * The analysis of one version of a document, whose source is named by the document's URI. Most versions are only asked
 * for their diagnostics, so everything else is computed on first use.
 */
final class Snapshot {
    private final Settings.Choice choice;
    private final Compilation compilation;
    private final Positions positions;
    private @Nullable TokenIndex tokens;
    private @Nullable SymbolIndex names;
    private @Nullable SyntaxNode tree;

    Snapshot(Settings.Choice choice, Compilation compilation, Positions positions) {
        this.choice = choice;
        this.compilation = compilation;
        this.positions = positions;
    }

    Compilation compilation() {
        return compilation;
    }

    SourceFile source() {
        return compilation.source();
    }

    Conventions conventions() {
        return choice.conventions();
    }

    Positions positions() {
        return positions;
    }

    TokenIndex tokens() {
        if (tokens == null) {
            tokens = new TokenIndex(source(), compilation.tokens());
        }
        return tokens;
    }

    SymbolIndex names() {
        if (names == null) {
            names = new SymbolIndex(compilation, conventions());
        }
        return names;
    }

    /** The syntax tree. It may be too deep to walk recursively. */
    SyntaxNode tree() throws DriverException {
        if (tree == null) {
            tree = compilation.readTree(root -> root);
        }
        return tree;
    }

    Optional<SymbolIndex.Mention> mentionAt(Position position) {
        return names().mentionAt(positions.offset(position));
    }

    /** Analyses another text in the same language and dialect. */
    Compilation analyse(String text) throws DriverException {
        return choice.analyse(source().name(), text);
    }
}

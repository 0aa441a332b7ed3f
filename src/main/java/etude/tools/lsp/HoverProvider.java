package etude.tools.lsp;

import etude.driver.DriverException;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.Position;
import org.jspecify.annotations.Nullable;

/** Shows the type of the name under the pointer, or else the type of the innermost expression there. */
final class HoverProvider {
    private HoverProvider() {}

    static @Nullable Hover at(Snapshot file, Position position) throws DriverException {
        int offset = file.positions().offset(position);
        Optional<Lexeme> token = file.tokens().at(offset);
        // Directly after a name there may be an operator, which has its own type to show.
        boolean isOnOperator =
                token.filter(found -> found.category() == Highlight.OPERATOR).isPresent();
        Optional<SymbolIndex.Mention> mention = file.names()
                .mentionAt(offset)
                .filter(name -> offset < name.span().end() || !isOnOperator);
        if (mention.isPresent()) {
            Symbol symbol = mention.get().symbol();
            return hover(
                    code(SignatureLabel.describe(symbol, file)) + "\n" + role(symbol),
                    mention.get().span(),
                    file);
        }
        if (token.isEmpty() || token.get().category() == Highlight.COMMENT) {
            return null;
        }
        SyntaxNode node = innermost(file.tree(), offset);
        return node.type().isEmpty() ? null : hover(code(node.type()), node.span(), file);
    }

    private static String role(Symbol symbol) {
        return (symbol.declaration().isEmpty() ? "built-in " : "")
                + symbol.kind().name().toLowerCase(Locale.ROOT)
                + symbol.owner().map(owner -> " of `" + owner.name() + "`").orElse("");
    }

    /**
     * A part of an expression, such as the method name in a call, may have no type of its own. Its parent is then used.
     */
    private static SyntaxNode innermost(SyntaxNode root, int offset) {
        SyntaxNode parent = root;
        SyntaxNode node = root;
        while (true) {
            Optional<SyntaxNode> inner = node.children().stream()
                    .filter(child -> child.span().start() <= offset
                            && offset < child.span().end())
                    .findFirst();
            if (inner.isEmpty()) {
                return node.type().isEmpty() ? parent : node;
            }
            parent = node;
            node = inner.get();
        }
    }

    private static String code(String text) {
        return "```\n" + text + "\n```";
    }

    private static Hover hover(String markdown, Span span, Snapshot file) {
        return new Hover(
                new MarkupContent(MarkupKind.MARKDOWN, markdown),
                file.positions().range(span));
    }
}

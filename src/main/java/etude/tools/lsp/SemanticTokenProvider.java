package etude.tools.lsp;

import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;

/**
 * Makes semantic tokens: the lexer classifies the text, and the checker tells functions, parameters and variables apart.
 * Each is five numbers, with its position relative to the one before.
 */
final class SemanticTokenProvider {
    /** The names are the protocol's own. */
    private enum Colour {
        KEYWORD,
        TYPE,
        FUNCTION,
        PARAMETER,
        VARIABLE,
        NUMBER,
        STRING,
        OPERATOR,
        COMMENT
    }

    /**
     * A token's colour is sent as an index into this list, and its modifiers as one bit for each entry of
     * {@code MODIFIERS}.
     */
    private static final List<Colour> COLOURS = List.of(Colour.values());

    private static final List<String> MODIFIERS = List.of("declaration", "defaultLibrary");
    private static final int DECLARATION = 1;
    private static final int BUILT_IN = 1 << 1;

    private final Snapshot file;
    private final List<Integer> data = new ArrayList<>();
    private Position previous = new Position(0, 0);

    private SemanticTokenProvider(Snapshot file) {
        this.file = file;
    }

    static SemanticTokensLegend legend() {
        return new SemanticTokensLegend(
                COLOURS.stream()
                        .map(colour -> colour.name().toLowerCase(Locale.ROOT))
                        .toList(),
                MODIFIERS);
    }

    static SemanticTokens of(Snapshot file) {
        SemanticTokenProvider colouring = new SemanticTokenProvider(file);
        file.tokens().all().forEach(colouring::add);
        return new SemanticTokens(colouring.data);
    }

    private void add(Lexeme token) {
        switch (token.category()) {
            case KEYWORD -> add(token.span(), Colour.KEYWORD, 0);
            case TYPE -> add(token.span(), Colour.TYPE, 0);
            case NUMBER -> add(token.span(), Colour.NUMBER, 0);
            case STRING -> add(token.span(), Colour.STRING, 0);
            case OPERATOR -> add(token.span(), Colour.OPERATOR, 0);
            case COMMENT -> add(token.span(), Colour.COMMENT, 0);
            case NAME -> addName(token);
            case PUNCTUATION, INVALID -> {}
        }
    }

    private void addName(Lexeme token) {
        Optional<SymbolIndex.Mention> mention =
                file.names().mentionStartingAt(token.span().start());
        if (mention.isPresent()) {
            Symbol symbol = mention.get().symbol();
            Colour colour = switch (symbol.kind()) {
                case FUNCTION -> Colour.FUNCTION;
                case PARAMETER -> Colour.PARAMETER;
                case VARIABLE -> Colour.VARIABLE;
            };
            int modifiers = (mention.get().isDeclaration() ? DECLARATION : 0)
                    | (symbol.declaration().isEmpty() ? BUILT_IN : 0);
            add(token.span(), colour, modifiers);
        } else if (file.conventions().typeNames().contains(file.tokens().text(token))) {
            add(token.span(), Colour.TYPE, 0);
        }
    }

    /** Few editors accept a token that spans lines, so each of its lines is sent separately. */
    private void add(Span span, Colour colour, int modifiers) {
        int start = span.start();
        while (start < span.end()) {
            Position position = file.positions().position(start);
            int end = Math.min(
                    span.end(), file.source().lineSpan(position.getLine() + 1).end());
            if (start < end) {
                int lines = position.getLine() - previous.getLine();
                int columns = position.getCharacter() - (lines == 0 ? previous.getCharacter() : 0);
                Collections.addAll(data, lines, columns, end - start, COLOURS.indexOf(colour), modifiers);
                previous = position;
            }
            start = end + 1;
        }
    }
}

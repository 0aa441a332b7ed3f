package etude.tools.lsp;

import etude.source.Conventions;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.jspecify.annotations.Nullable;

/**
 * Offers the names that are in scope at the cursor, innermost first, and then the words of the language. The editor
 * narrows them down to those that match what has been typed.
 */
final class Completion {
    private static final Set<Highlight> WORDS = Set.of(Highlight.NAME, Highlight.KEYWORD, Highlight.TYPE);

    private final Range replaced;
    private final Map<String, CompletionItem> items = new LinkedHashMap<>();

    private Completion(Range replaced) {
        this.replaced = replaced;
    }

    static List<CompletionItem> at(Snapshot file, Position position) {
        int offset = file.positions().offset(position);
        Optional<Lexeme> typed = file.tokens().at(offset - 1);
        int wordStart = typed.filter(token -> WORDS.contains(token.category()))
                .map(token -> token.span().start())
                .orElse(offset);
        Conventions conventions = file.conventions();
        if (typed.filter(token -> takesNoName(token, offset)).isPresent()
                || file.tokens().isMember(wordStart, conventions)) {
            return List.of();
        }

        String sigil = conventions.sigil();
        boolean hasSigil = !sigil.isEmpty() && file.source().text().startsWith(sigil, wordStart - sigil.length());
        int start = hasSigil ? wordStart - sigil.length() : wordStart;
        Completion completion = new Completion(file.positions().range(new Span(start, offset)));
        for (Symbol symbol : file.names().visibleAt(start)) {
            if (!hasSigil || !SymbolIndex.isFunction(symbol)) {
                completion.offer(symbol, file);
            }
        }
        if (!hasSigil) {
            conventions.keywords().forEach(word -> completion.offer(word, CompletionItemKind.Keyword, null));
            conventions.typeNames().forEach(word -> completion.offer(word, CompletionItemKind.Class, null));
        }
        return List.copyOf(completion.items.values());
    }

    /** Whether the cursor is in a comment, a number or a string. A piece of a string may end where a template starts. */
    private static boolean takesNoName(Lexeme token, int offset) {
        return switch (token.category()) {
            case COMMENT, NUMBER -> true;
            case STRING -> offset < token.span().end();
            default -> false;
        };
    }

    private void offer(Symbol symbol, Snapshot file) {
        CompletionItemKind kind =
                SymbolIndex.isFunction(symbol) ? CompletionItemKind.Function : CompletionItemKind.Variable;
        offer(file.names().written(symbol), kind, symbol.type());
    }

    /** Overloads share one item. */
    private void offer(String text, CompletionItemKind kind, @Nullable String detail) {
        CompletionItem item = new CompletionItem(text);
        item.setKind(kind);
        item.setDetail(detail);
        item.setSortText(String.format(Locale.ROOT, "%07d", items.size()));
        item.setTextEdit(Either.forLeft(new TextEdit(replaced, text)));
        items.putIfAbsent(kind + " " + text, item);
    }
}

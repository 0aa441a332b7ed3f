package etude.tools.lsp;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.WorkspaceEdit;

/**
 * Renames a symbol, if that leaves the meaning of the program as it is.
 *
 * <p>The rules for clashes differ from language to language, so the compiler itself checks the result. The renamed text
 * is analysed: it must have no new error, and every name in it must mean what it meant before (Schäfer, Ekman and de
 * Moor, "Sound and Extensible Renaming for Java", OOPSLA 2008).
 */
final class Renaming {
    /** Stands for the declaration of a built-in. */
    private static final int NOWHERE = -1;

    private record Fault(Code code, int offset) {}

    private final Snapshot file;
    private final Symbol symbol;
    private final String newName;
    private final List<Span> mentions;

    private Renaming(Snapshot file, Symbol symbol, String newName) {
        this.file = file;
        this.symbol = symbol;
        this.newName = newName;
        this.mentions = SymbolIndex.mentions(symbol);
    }

    static PrepareRenameResult prepare(Snapshot file, Position position) throws DriverException {
        SymbolIndex.Mention mention = target(file, position);
        return new PrepareRenameResult(
                file.positions().range(mention.span()), mention.symbol().name());
    }

    /** The new name of a variable may come with its sigil or without. */
    static WorkspaceEdit perform(Snapshot file, Position position, String typed) throws DriverException {
        Symbol symbol = target(file, position).symbol();
        String sigil = file.conventions().sigilOf(symbol.kind());
        Renaming renaming =
                new Renaming(file, symbol, typed.startsWith(sigil) ? typed.substring(sigil.length()) : typed);
        return file.positions().edit(renaming.checkedEdits());
    }

    private static SymbolIndex.Mention target(Snapshot file, Position position) throws DriverException {
        SymbolIndex.Mention mention = file.mentionAt(position)
                .orElseThrow(() -> new DriverException("there is no declared name here to rename"));
        if (mention.symbol().declaration().isEmpty()) {
            throw new DriverException("`" + mention.symbol().name() + "` is built in, so it cannot be renamed");
        }
        return mention;
    }

    private List<Edit> checkedEdits() throws DriverException {
        requireValidName();
        requireAllMentionsKnown();
        List<Edit> edits =
                mentions.stream().map(span -> new Edit(span, newName)).toList();
        Compilation renamed = file.analyse(Edit.apply(file.source().text(), edits));
        requireNoNewError(renamed);
        requireSameMeanings(renamed);
        return edits;
    }

    /** A name is valid if the language's lexer reads it as one name token. */
    private void requireValidName() throws DriverException {
        String sigil = file.conventions().sigilOf(symbol.kind());
        Compilation alone = file.analyse(sigil + newName);
        Span whole = new Span(sigil.length(), sigil.length() + newName.length());
        Highlight category = alone.tokens().stream()
                .filter(token -> token.span().equals(whole))
                .map(Lexeme::category)
                .findFirst()
                .orElse(Highlight.INVALID);
        if (category == Highlight.KEYWORD || category == Highlight.TYPE) {
            throw refusal("that is a reserved word");
        }
        if (category != Highlight.NAME || !alone.lexicalErrors().isEmpty()) {
            throw refusal("that is not a valid name");
        }
    }

    /** A mention in text that the parser skipped after a syntax error would not be renamed. */
    private void requireAllMentionsKnown() throws DriverException {
        if (file.compilation().syntaxErrors().isEmpty()) {
            return;
        }
        // The error may have ended the scope early, but the parser recovers at the next function.
        Span scope = symbol.visibility();
        int limit = file.names()
                .functionStarts()
                .filter(start -> start >= scope.end())
                .min()
                .orElse(Integer.MAX_VALUE);
        for (Lexeme token : file.tokens().all()) {
            int start = token.span().start();
            if (scope.start() <= start
                    && start < limit
                    && token.category() == Highlight.NAME
                    && file.tokens().text(token).equals(symbol.name())
                    && file.names().mentionStartingAt(start).isEmpty()) {
                throw refusal("a syntax error hides what the name means on line "
                        + file.source().line(start));
            }
        }
    }

    private void requireNoNewError(Compilation renamed) throws DriverException {
        Set<Fault> known = file.compilation().diagnostics().stream()
                .map(old -> new Fault(old.code(), moved(old.span().start())))
                .collect(Collectors.toSet());
        for (Diagnostic diagnostic : renamed.diagnostics()) {
            if (diagnostic.isError()
                    && !known.contains(
                            new Fault(diagnostic.code(), diagnostic.span().start()))) {
                throw refusal("then " + diagnostic.message());
            }
        }
    }

    private void requireSameMeanings(Compilation renamed) throws DriverException {
        Map<Integer, Integer> before = meanings(file.names().all(), this::moved);
        Map<Integer, Integer> after = meanings(renamed.symbols(), offset -> offset);
        Optional<Integer> captured = Stream.concat(before.keySet().stream(), after.keySet().stream())
                .filter(mention -> !Objects.equals(before.get(mention), after.get(mention)))
                .min(Comparator.naturalOrder());
        if (captured.isPresent()) {
            throw refusal(
                    "then the name on line " + renamed.source().line(captured.get()) + " would mean something else");
        }
    }

    /** Maps the offset of each mention to the offset of its declaration. */
    private static Map<Integer, Integer> meanings(List<Symbol> symbols, IntUnaryOperator move) {
        Map<Integer, Integer> meanings = new HashMap<>();
        for (Symbol each : symbols) {
            int declaration = each.declaration()
                    .map(span -> move.applyAsInt(span.start()))
                    .orElse(NOWHERE);
            SymbolIndex.mentions(each).forEach(span -> meanings.put(move.applyAsInt(span.start()), declaration));
        }
        return meanings;
    }

    /** Where an offset of the old text is in the new one. */
    private int moved(int offset) {
        int found = Collections.binarySearch(mentions, new Span(offset, offset), Comparator.comparingInt(Span::start));
        int mentionsBefore = found >= 0 ? found : -found - 1;
        return offset + mentionsBefore * (newName.length() - symbol.name().length());
    }

    private DriverException refusal(String reason) {
        return new DriverException("cannot rename `" + symbol.name() + "` to `" + newName + "`: " + reason);
    }
}

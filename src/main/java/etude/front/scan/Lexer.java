package etude.front.scan;

import static etude.source.diagnostic.Wording.quote;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Cuts a text into tokens. A language says in {@link #token} which rule a character starts; the rules that most
 * languages share are here.
 *
 * <p>A lexer goes on after an error. Where it can tell what was meant it reports the error and yields that token, so
 * that the parser has nothing more to complain about. Other unreadable text becomes an invalid token, which the parser
 * skips.
 */
public abstract class Lexer<K extends TokenKind> extends Scanner {
    protected final Reporter reporter;
    private final Vocabulary<K> vocabulary;
    private final List<Token<K>> tokens = new ArrayList<>();

    protected Lexer(Reporter reporter, Vocabulary<K> vocabulary) {
        super(reporter.source().text());
        this.reporter = reporter;
        this.vocabulary = vocabulary;
    }

    /** Reads one token, of at least one character, and returns its kind. */
    protected abstract K token();

    protected boolean isWhitespace(int c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    /** Reads the text, unless its errors become countless. The list has the comments too, and last an end mark. */
    public List<Token<K>> tokens() {
        while (peek() != END_OF_TEXT && !reporter.isHopeless()) {
            if (isWhitespace(peek())) {
                advance();
            } else {
                beginToken();
                K kind = token();
                tokens.add(new Token<>(kind, span()));
            }
        }
        // Right behind the last token, so that a message about the end of the file has a line to show.
        int end = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
        tokens.add(new Token<>(vocabulary.end(), Span.at(end)));
        return tokens;
    }

    /** Makes names of all the tokens so far that are among some {@code keywords}. */
    protected final void turnIntoNames(Set<K> keywords) {
        if (!keywords.isEmpty()) {
            tokens.replaceAll(
                    token -> keywords.contains(token.kind()) ? new Token<>(vocabulary.name(), token.span()) : token);
        }
    }

    /** Whether the token that is being read is the first on its line, or else comes after one of {@code kinds}. */
    protected final boolean startsLineOrFollows(List<K> kinds) {
        if (tokens.isEmpty()) {
            return true;
        }
        Token<K> last = tokens.get(tokens.size() - 1);
        return kinds.contains(last.kind()) || reporter.breaksLine(last.span(), span());
    }

    /** A keyword or a name. A letter outside ASCII is an error, but does not cut the name in two. */
    protected final K word() {
        skipWhile(Scanner::isWordCharacter);
        if (Character.isLetter(peek())) {
            int offset = span().end();
            Span letter = new Span(offset, offset + Character.charCount(peek()));
            reporter.report(StrayCharacters.inName(peek(), letter));
            skipWhile(c -> isWordCharacter(c) || Character.isLetter(c));
        }
        return vocabulary.word(lexeme());
    }

    /** The longest symbol that stands here. This is the rule of last resort: anything else is an error. */
    protected final K symbol() {
        K kind = vocabulary.symbolAt(reporter.source().text(), span().end());
        if (kind != null && accept(kind.form().spelling())) {
            return kind;
        }
        return Character.isLetter(peek()) && !isLetter(peek()) ? word() : stray();
    }

    private K stray() {
        int character = peek();
        if (accept("\"")) {
            skipWhile(c -> c != '"' && c != '\n');
            accept("\"");
            return invalid(Diagnostic.error(Code.STRAY_CHARACTER, span(), reporter.language() + " has no strings"));
        }
        skipWhile(c -> c == character);
        reporter.report(StrayCharacters.stray(character, span(), reporter.language()));
        K meant = vocabulary.symbolAt(StrayCharacters.asciiFor(character), 0);
        return meant != null ? meant : vocabulary.invalid();
    }

    /** The rest of a comment whose opener has been read and which ends at the first {@code closer}. */
    protected final K blockComment(String closer, K comment) {
        Span opener = span();
        if (skipPast(closer)) {
            return comment;
        }
        reporter.excuseWords(span());
        return invalid(Diagnostic.error(Code.UNCLOSED_COMMENT, opener, "this comment is never closed")
                .label("the rest of the file is inside it")
                .help("end it with " + quote(closer)));
    }

    /**
     * Steps over a comment in the style of C, for a language that has none. The search for its end stops at any
     * character that may begin a real comment, which also keeps the lexer linear.
     */
    protected final boolean acceptCComment() {
        if (!at("/*")) {
            return false;
        }
        int slash = 2;
        while (peek(slash) != '/' && peek(slash) != '#' && peek(slash) != END_OF_TEXT) {
            slash++;
        }
        boolean closes = slash > 2 && peek(slash - 1) == '*' && peek(slash) == '/' && peek(slash + 1) != '/';
        return closes && accept("/*") && skipPast("*/");
    }

    /** Reports the symbol just read, which is how other languages write {@code meant}. */
    protected final K foreign(K meant) {
        String spelling = meant.form().spelling();
        Edit edit = meant.form().isReservedWord()
                ? Wording.wordAt(reporter.source(), span(), spelling)
                : new Edit(span(), spelling);
        reporter.report(SyntaxErrors.foreignSymbol(span(), reporter.language(), lexeme())
                .help("write " + quote(spelling), edit));
        return meant;
    }

    /** Reports an error and makes the text just read an invalid token. */
    protected final K invalid(Diagnostic error) {
        reporter.report(error);
        return vocabulary.invalid();
    }
}

package etude.front.scan;

import static etude.source.diagnostic.Wording.quote;

import etude.front.report.Reporter;
import etude.front.report.SyntaxErrors;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a text into tokens, one for each call of {@link #next}. A language says in {@link #token} which rule a character starts; the rules that most
 * languages share are here.
 *
 * <p>A lexer goes on after an error. Where it can tell what was meant it reports the error and yields that token, so
 * that the parser has nothing more to report. Other unreadable text becomes an invalid token, which the parser
 * skips.
 */
public abstract class Lexer<K extends TokenKind> extends Scanner {
    protected final Reporter reporter;
    private final Vocabulary<K> vocabulary;
    private @Nullable Token<K> last;
    private K previousKind;
    private int errors;

    protected Lexer(Reporter reporter, Vocabulary<K> vocabulary) {
        super(reporter.source().text());
        this.reporter = reporter;
        this.vocabulary = vocabulary;
        this.previousKind = vocabulary.end();
    }

    /** Reads one token, of at least one character, and returns its kind. */
    protected abstract K token();

    protected boolean isWhitespace(int c) {
        return c == ' ' || c == '\t' || c == '\n';
    }

    /** The next token, which may be a comment. An end mark follows the last one, or too many errors. */
    public final Token<K> next() {
        while (isWhitespace(peek())) {
            advance();
        }
        if (peek() == END_OF_TEXT) {
            endOfText();
            return endMark();
        }
        if (errors >= Reporter.TOO_MANY_ERRORS) {
            return endMark();
        }
        beginToken();
        K kind = token();
        if (kind.form().category() != Highlight.COMMENT) {
            previousKind = kind;
        }
        last = new Token<>(kind, span());
        return last;
    }

    /** Reports whatever is still open when the text ends. */
    protected void endOfText() {}

    /** It stands right behind the last token, so that a message about the end of the file has a line to show. */
    private Token<K> endMark() {
        return new Token<>(endKind(), Span.at(last == null ? 0 : last.span().end()));
    }

    final K endKind() {
        return vocabulary.end();
    }

    /** All the tokens that are left, with the comments and without the end mark. */
    public final List<Token<K>> remainingTokens() {
        List<Token<K>> tokens = new ArrayList<>();
        for (Token<K> token = next(); !token.kind().equals(endKind()); token = next()) {
            tokens.add(token);
        }
        return tokens;
    }

    /** The kind of the token in front of the one that is being read, comments aside. */
    protected final K previousKind() {
        return previousKind;
    }

    /** Whether the token that is being read is the first on its line, or else comes after one of {@code kinds}. */
    protected final boolean startsLineOrFollows(List<K> kinds) {
        return last == null || kinds.contains(last.kind()) || reporter.breaksLine(last.span(), span());
    }

    /** A keyword or a name. A letter outside ASCII is an error, but does not cut the name in two. */
    protected final K word() {
        skipWhile(Scanner::isWordCharacter);
        if (Character.isLetter(peek())) {
            int offset = span().end();
            Span letter = new Span(offset, offset + Character.charCount(peek()));
            report(StrayCharacters.inName(peek(), letter));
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
        report(StrayCharacters.stray(character, span(), reporter.language()));
        K meant = vocabulary.symbolAt(StrayCharacters.asciiFor(character), 0);
        return meant != null ? meant : vocabulary.invalid();
    }

    /** The rest of a comment whose opener has been read and which ends at the first {@code closer}. */
    protected final K blockComment(String closer, K comment) {
        Span opener = span();
        if (skipPast(closer)) {
            return comment;
        }
        reporter.suppressUndefinedNames(span());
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
        report(SyntaxErrors.foreignSymbol(span(), reporter.language(), lexeme())
                .help("write " + quote(spelling), edit));
        return meant;
    }

    protected final void report(Diagnostic error) {
        errors++;
        reporter.report(error);
    }

    /** Reports an error and makes the text just read an invalid token. */
    protected final K invalid(Diagnostic error) {
        report(error);
        return vocabulary.invalid();
    }
}

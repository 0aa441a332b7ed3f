package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.ASSIGN;
import static etude.front.k0.syntax.K0Token.COMMENT;
import static etude.front.k0.syntax.K0Token.END;
import static etude.front.k0.syntax.K0Token.INVALID;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.STRING;
import static etude.front.k0.syntax.K0Token.STRING_HEAD;
import static etude.front.k0.syntax.K0Token.STRING_MIDDLE;
import static etude.front.k0.syntax.K0Token.STRING_TAIL;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.scan.Vocabulary;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * The lexical rules of k0.
 *
 * <p>A template holds code, which may hold strings in turn, so the lexer keeps a stack of the strings that are open. It
 * cuts {@code "a$x b$y."} into the head {@code "a$}, the name {@code x}, a middle, the name {@code y} and the tail
 * {@code ."}.
 */
public final class K0Lexer extends LiteralLexer {
    private static final Vocabulary<K0Token> VOCABULARY = new Vocabulary<>(K0Token.values(), NAME, INVALID, END);

    /** A string in one of whose templates the lexer is. */
    private static final class OpenString {
        private final Span quote;
        private final boolean isRaw;
        private int openBraces;

        OpenString(Span quote, boolean isRaw) {
            this.quote = quote;
            this.isRaw = isRaw;
        }
    }

    /** What comes next. */
    private enum Mode {
        CODE,
        TEMPLATE_NAME,
        TEXT
    }

    private final Deque<OpenString> strings = new ArrayDeque<>();
    private Mode mode = Mode.CODE;

    public K0Lexer(Reporter reporter) {
        super(reporter, VOCABULARY);
    }

    @Override
    public List<Token<K0Token>> tokens() {
        List<Token<K0Token>> tokens = super.tokens();
        if (!strings.isEmpty() && peek() == END_OF_TEXT) {
            reporter.report(unclosed(strings.element()));
        }
        KotlinWords.refuse(tokens, reporter);
        return tokens;
    }

    @Override
    protected boolean isWhitespace(int c) {
        return mode == Mode.CODE && super.isWhitespace(c);
    }

    @Override
    protected K0Token token() {
        return switch (mode) {
            case CODE -> code();
            case TEMPLATE_NAME -> templateName();
            case TEXT -> stringPart(STRING_MIDDLE, STRING_TAIL);
        };
    }

    private K0Token code() {
        if (isDigit(peek()) || (at(".") && isDigit(peek(1)))) {
            return number();
        } else if (isWordCharacter(peek())) {
            return word();
        } else if (at("'")) {
            return character();
        } else if (at("\"")) {
            return string();
        } else if (at("//")) {
            skipRestOfLine();
            return COMMENT;
        } else if (accept("/*")) {
            return comment();
        } else if (!strings.isEmpty() && (at("{") || at("}"))) {
            return braceInTemplate();
        }
        return operator();
    }

    private K0Token operator() {
        if (accept("*=") || accept("/=") || accept("%=")) {
            reporter.report(LexicalErrors.compoundAssignment(span(), lexeme()));
            return ASSIGN;
        }
        if (accept("::") || (!isWordCharacter(peek("!in".length())) && (accept("!in") || accept("!is")))) {
            return invalid(KotlinWords.feature(span(), lexeme()));
        }
        return symbol();
    }

    private K0Token comment() {
        Span opener = span();
        int next = nextCommentMark();
        if (peek(next) != '/') {
            return blockComment("*/", COMMENT);
        }
        reporter.report(LexicalErrors.nestedComment(opener, opener.end() + next));
        // Its author takes the comments to nest, so more ends may follow.
        do {
            skipPast("*/");
        } while (peek(nextCommentMark()) == '*');
        return COMMENT;
    }

    /** How far ahead a block comment next begins or ends, or else the text does. */
    private int nextCommentMark() {
        int ahead = 0;
        while (peek(ahead) != END_OF_TEXT
                && !(peek(ahead) == '/' && peek(ahead + 1) == '*')
                && !(peek(ahead) == '*' && peek(ahead + 1) == '/')) {
            ahead++;
        }
        return ahead;
    }

    private K0Token string() {
        boolean isRaw = accept(RAW_QUOTE);
        if (!isRaw) {
            advance();
        }
        strings.push(new OpenString(span(), isRaw));
        return stringPart(STRING_HEAD, STRING);
    }

    /** Reads text, and yields one kind of token if a template follows and the other if the string ends. */
    private K0Token stringPart(K0Token beforeTemplate, K0Token last) {
        OpenString string = strings.element();
        TextEnd end = text(string.isRaw);
        mode = end == TextEnd.NAME_TEMPLATE ? Mode.TEMPLATE_NAME : Mode.CODE;
        if (end == TextEnd.UNCLOSED) {
            strings.clear();
            return invalid(unclosed(string));
        }
        if (end == TextEnd.QUOTE) {
            strings.pop();
            return last;
        }
        return beforeTemplate;
    }

    private K0Token templateName() {
        skipWhile(c -> isWordCharacter(c));
        mode = Mode.TEXT;
        return VOCABULARY.word(lexeme());
    }

    private K0Token braceInTemplate() {
        OpenString string = strings.element();
        if (at("}") && string.openBraces == 0) {
            return stringPart(STRING_MIDDLE, STRING_TAIL);
        }
        string.openBraces += at("{") ? 1 : -1;
        return symbol();
    }

    private static Diagnostic unclosed(OpenString string) {
        return LexicalErrors.unclosed(string.quote, "string", string.isRaw ? RAW_QUOTE : "\"");
    }
}

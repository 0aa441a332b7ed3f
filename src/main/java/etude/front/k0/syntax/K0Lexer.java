package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.*;

import etude.front.report.Reporter;
import etude.front.scan.Lexer;
import etude.front.scan.LiteralRange;
import etude.front.scan.Vocabulary;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The lexical rules of k0.
 *
 * <p>A template holds code, which may hold strings in turn, so the lexer keeps a stack of the strings that are open. It
 * cuts {@code "a$x b$y."} into the head {@code "a$}, the name {@code x}, a middle, the name {@code y} and the tail
 * {@code ."}.
 */
public final class K0Lexer extends Lexer<K0Token> {
    static final String RAW_QUOTE = "\"\"\"";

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

    /** What ends a run of text in a string. */
    private enum TextEnd {
        QUOTE,
        NAME_TEMPLATE,
        EXPRESSION_TEMPLATE,
        UNCLOSED
    }

    private final Deque<OpenString> strings = new ArrayDeque<>();
    private Mode mode = Mode.CODE;

    /** The words in this file that stand for a feature of Kotlin; null until that matters. */
    private @Nullable Set<Span> kotlinFeatures;

    public K0Lexer(Reporter reporter) {
        this(reporter, null);
    }

    private K0Lexer(Reporter reporter, @Nullable Set<Span> kotlinFeatures) {
        super(reporter, VOCABULARY);
        this.kotlinFeatures = kotlinFeatures;
    }

    @Override
    protected boolean isWhitespace(int c) {
        return mode == Mode.CODE && super.isWhitespace(c);
    }

    @Override
    protected K0Token token() {
        K0Token kind = switch (mode) {
            case CODE -> code();
            case TEMPLATE_NAME -> templateName();
            case TEXT -> stringPart(STRING_MIDDLE, STRING_TAIL);
        };
        return kind == NAME && isKotlinFeature() ? INVALID : kind;
    }

    /**
     * A word that Kotlin reserves is always an error, but which one depends on whether the file declares it anywhere.
     * So at the first such word, a second lexer reads the whole file.
     */
    private boolean isKotlinFeature() {
        if (!KotlinWords.isRefused(lexeme(), previousKind())) {
            return false;
        }
        if (kotlinFeatures == null) {
            kotlinFeatures = KotlinWords.refuse(new K0Lexer(reporter.forAnotherPass(), Set.of()), reporter);
        }
        return kotlinFeatures.contains(span());
    }

    @Override
    protected void endOfText() {
        if (!strings.isEmpty()) {
            report(unclosed(strings.element()));
            strings.clear();
        }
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
            report(LexicalErrors.compoundAssignment(span(), lexeme()));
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
        report(LexicalErrors.nestedComment(opener, opener.end() + next));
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

    // integer = ( digits | "0x" hexDigits | "0b" binaryDigits ) [ "L" ]
    // real    = ( [ digits ] "." digits [ exponent ] | digits exponent ) [ "f" | "F" ] | digits ( "f" | "F" )
    private K0Token number() {
        int radix = prefix();
        boolean hasDigits = digits(radix);
        boolean isReal = radix == 10 && restOfReal();
        if (!isReal) {
            accept("L");
        }
        if (isWordCharacter(peek()) || !(hasDigits || isReal)) {
            skipWhile(c -> isWordCharacter(c));
            return invalid(LexicalErrors.malformedNumber(span(), lexeme()));
        }
        return isReal ? REAL : integer(radix);
    }

    private int prefix() {
        if (accept("0x") || accept("0X")) {
            return 16;
        }
        return accept("0b") || accept("0B") ? 2 : 10;
    }

    /** Steps over any digits, and the underscores between them. */
    private boolean digits(int radix) {
        if (!isDigit(peek(), radix)) {
            return false;
        }
        int underscores;
        do {
            advance();
            underscores = 0;
            while (peek(underscores) == '_') {
                underscores++;
            }
        } while (isDigit(peek(underscores), radix) && accept("_".repeat(underscores)));
        return true;
    }

    private static boolean isDigit(int c, int radix) {
        return isWordCharacter(c) && Character.digit(c, radix) >= 0;
    }

    /** Steps over a fraction, an exponent and a suffix, and tells whether there was any of them. */
    private boolean restOfReal() {
        boolean hasFraction = isDigit(peek(1)) && accept(".") && digits(10);
        int sign = peek(1) == '+' || peek(1) == '-' ? 1 : 0;
        boolean hasExponent = isDigit(peek(1 + sign)) && (accept("e") || accept("E"));
        if (hasExponent) {
            advance(sign);
            digits(10);
        }
        return accept("f") || accept("F") || hasFraction || hasExponent;
    }

    private K0Token integer(int radix) {
        String text = lexeme();
        if (radix == 10 && text.startsWith("0") && !text.equals("0") && !text.equals("0L")) {
            return invalid(LexicalErrors.leadingZero(span()));
        }
        return LiteralValues.integer(text).isPresent()
                ? INTEGER
                : invalid(LiteralRange.tooLarge(span(), "Int", Long.toString(Long.MAX_VALUE)));
    }

    private K0Token character() {
        advance();
        boolean isAscii = peek() < 0x80;
        int length = 0;
        while (!at("'") && !atEndOfLine()) {
            characterOrEscape();
            length++;
        }
        if (!accept("'")) {
            return invalid(LexicalErrors.unclosed(span(), "character", "'"));
        }
        return length == 1 && isAscii ? CHARACTER : invalid(LexicalErrors.notOneCharacter(span(), lexeme(), length));
    }

    /** Steps over the text of a string, and over what ends it. */
    private TextEnd text(boolean isRaw) {
        while (peek() != END_OF_TEXT && (isRaw || !accept("\n"))) {
            // Of more than three quotes in a row, the last three close a raw string.
            if (isRaw ? peek(RAW_QUOTE.length()) != '"' && accept(RAW_QUOTE) : accept("\"")) {
                return TextEnd.QUOTE;
            } else if (accept("${")) {
                return TextEnd.EXPRESSION_TEMPLATE;
            } else if ((isLetter(peek(1)) || peek(1) == '_') && accept("$")) {
                return TextEnd.NAME_TEMPLATE;
            } else if (isRaw) {
                advance();
            } else {
                characterOrEscape();
            }
        }
        return TextEnd.UNCLOSED;
    }

    private void characterOrEscape() {
        int start = span().end();
        if (!accept("\\")) {
            advance();
        } else if (!atEndOfLine()) {
            boolean isKnown = LiteralValues.isEscape(peek());
            boolean isUnicode = at("u");
            advance();
            for (int i = 0; isUnicode && i < 4 && isDigit(peek(), 16); i++) {
                advance();
            }
            if (!isKnown) {
                report(LexicalErrors.unknownEscape(new Span(start, span().end()), reporter.source()));
            }
        }
    }

    private boolean atEndOfLine() {
        return peek() == '\n' || peek() == END_OF_TEXT;
    }

    private void advance(int characters) {
        for (int i = 0; i < characters; i++) {
            advance();
        }
    }
}

package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.CHARACTER;
import static etude.front.k0.syntax.K0Token.INTEGER;
import static etude.front.k0.syntax.K0Token.REAL;

import etude.front.recovery.Reporter;
import etude.front.scan.Lexer;
import etude.front.scan.LiteralRange;
import etude.front.scan.Vocabulary;
import etude.source.Span;

/** The lexical rules of numbers, characters and the text of strings. {@link K0Lexer} adds the rest. */
abstract class LiteralLexer extends Lexer<K0Token> {
    static final String RAW_QUOTE = "\"\"\"";

    /** What ends a run of text in a string. */
    enum TextEnd {
        QUOTE,
        NAME_TEMPLATE,
        EXPRESSION_TEMPLATE,
        UNCLOSED
    }

    LiteralLexer(Reporter reporter, Vocabulary<K0Token> vocabulary) {
        super(reporter, vocabulary);
    }

    // integer = ( digits | "0x" hexDigits | "0b" binaryDigits ) [ "L" ]
    // real    = ( [ digits ] "." digits [ exponent ] | digits exponent ) [ "f" | "F" ] | digits ( "f" | "F" )
    final K0Token number() {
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

    final K0Token character() {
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
    final TextEnd text(boolean isRaw) {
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
                reporter.report(LexicalErrors.unknownEscape(new Span(start, span().end()), reporter.source()));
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

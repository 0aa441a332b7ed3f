package etude.front.klein;

import static etude.front.klein.KleinToken.*;
import static etude.source.diagnostic.Wording.quote;

import etude.front.report.Reporter;
import etude.front.scan.Lexer;
import etude.front.scan.LiteralRange;
import etude.front.scan.Vocabulary;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.List;

/** The lexical rules of Klein. */
final class KleinLexer extends Lexer<KleinToken> {
    static final String LARGEST_NUMBER = "2147483647";
    private static final int LONGEST_NAME = 256;
    private static final Vocabulary<KleinToken> VOCABULARY = new Vocabulary<>(values(), NAME, INVALID, END);

    KleinLexer(Reporter reporter) {
        super(reporter, VOCABULARY);
    }

    @Override
    protected KleinToken token() {
        if (isLetter(peek())) {
            return name();
        }
        if (isDigit(peek())) {
            return number();
        }
        if (accept("(*")) {
            return blockComment("*)", COMMENT);
        }
        return acceptForeignComment() ? invalid(KleinHabits.comment(span(), lexeme())) : symbolOrHabit();
    }

    private KleinToken name() {
        KleinToken kind = word();
        int length = span().length();
        if (length > LONGEST_NAME) {
            report(Diagnostic.error(Code.NAME_TOO_LONG, span(), "this name has " + length + " characters")
                    .help("a name has at most " + LONGEST_NAME));
        }
        return kind;
    }

    private KleinToken number() {
        skipWhile(c -> isDigit(c));
        String digits = lexeme();
        String value = LiteralRange.withoutLeadingZeros(digits);
        if (isWordCharacter(peek())) {
            skipWhile(c -> isWordCharacter(c));
            return invalid(Diagnostic.error(Code.MALFORMED_NUMBER, span(), quote(lexeme()) + " is not a number")
                    .help("put a space or an operator after " + quote(digits) + "; a name must start with a letter"));
        }
        if (!value.equals(digits) && !value.equals("0")) {
            report(Diagnostic.error(Code.MALFORMED_NUMBER, span(), "a number cannot start with `0`")
                    .help("write " + quote(value), new Edit(span(), value)));
        } else if (LiteralRange.exceeds(value, LARGEST_NUMBER)) {
            Diagnostic error = LiteralRange.tooLarge(span(), "integer", LARGEST_NUMBER);
            report(
                    value.equals("2147483648")
                            ? error.help("the smallest integer is written `-2147483647 - 1`")
                            : error);
        }
        return NUMBER;
    }

    /** Steps over a comment as other languages, or older editions of Klein, write it. */
    private boolean acceptForeignComment() {
        if (at("#") || (at("//") && !looksLikeDivision())) {
            skipRestOfLine();
            return true;
        }
        if (accept("{")) {
            skipWhile(c -> c != '}' && c != '{');
            accept("}");
            return true;
        }
        return acceptCComment();
    }

    private boolean looksLikeDivision() {
        return !startsLineOrFollows(List.of(INTEGER, BOOLEAN, THEN, ELSE, COMMA))
                && !KleinHabits.isProse(reporter.source().text(), span().start() + 2);
    }

    /** An operator from another language stands in for one of Klein's that has the same level and types. */
    private KleinToken symbolOrHabit() {
        if (accept("&&")) {
            return foreign(AND);
        }
        if (accept("||")) {
            return foreign(OR);
        }
        if (accept(">=") || accept(">") || accept("!=") || accept("<>")) {
            return standIn(LESS);
        }
        if (accept("%")) {
            return standIn(SLASH);
        }
        if (accept("!")) {
            return foreign(NOT);
        }
        return accept(";") ? invalid(KleinHabits.semicolon(span())) : symbol();
    }

    private KleinToken standIn(KleinToken kind) {
        report(KleinHabits.operator(span(), lexeme()));
        return kind;
    }
}

package etude.front.ek;

import static etude.front.ek.EkToken.*;

import etude.front.report.Reporter;
import etude.front.report.SyntaxErrors;
import etude.front.scan.Lexer;
import etude.front.scan.Vocabulary;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.Set;

/** The lexical rules of ek. */
final class EkLexer extends Lexer<EkToken> {
    private static final Vocabulary<EkToken> VOCABULARY = new Vocabulary<>(values(), NAME, INVALID, END);

    /** The words of edition 0.3, which earlier programs were free to name a function with. */
    private static final Set<EkToken> LATE_WORDS = Set.of(BOOL, TRUE, FALSE);

    EkLexer(Reporter reporter) {
        super(reporter, VOCABULARY);
    }

    @Override
    protected EkToken token() {
        if (isDigit(peek()) || (at(".") && isDigit(peek(1)))) {
            return number();
        }
        if (isWordCharacter(peek())) {
            return keywordOrName();
        }
        if (at("#")) {
            skipRestOfLine();
            return COMMENT;
        }
        return accept("\"") ? string() : symbolOrHabit();
    }

    private EkToken number() {
        skipWhile(c -> isDigit(c));
        boolean hasWholePart = !lexeme().isEmpty();
        boolean isFloat = at(".") && isDigit(peek(1)) && accept(".");
        skipWhile(c -> isDigit(c));
        if (hasWholePart && !at(".") && !isWordCharacter(peek())) {
            return isFloat ? FLOAT_LITERAL : INT_LITERAL;
        }
        if ((accept("e") || accept("E")) && (at("-") || at("+")) && isDigit(peek(1))) {
            advance();
        }
        skipWhile(c -> isWordCharacter(c) || c == '.');
        report(EkHabits.number(span(), lexeme()));
        return FLOAT_LITERAL;
    }

    /** A string has no escapes, and may span lines. */
    private EkToken string() {
        Span opener = span();
        if (!skipPast("\"")) {
            reporter.suppressUndefinedNames(span());
            return invalid(EkHabits.unclosedString(opener));
        }
        // Only a `;` can follow a string, so this `\"` was not meant to end it.
        if (lexeme().endsWith("\\\"") && !at(";") && !at("#") && !isWhitespace(peek())) {
            report(EkHabits.escapedQuote(new Span(span().end() - 2, span().end())));
            while (peek() != END_OF_TEXT && !at("\n") && !accept("\"")) {
                if (!accept("\\\"")) {
                    advance();
                }
            }
        }
        return STRING;
    }

    /** An operator from another language stands in for one of ek's at the same level. None is in a legal program. */
    private EkToken symbolOrHabit() {
        if (accept("<=") || accept(">=")) {
            return standIn(LESS);
        }
        if (accept("!=")) {
            return standIn(EQUAL);
        }
        if (accept("%")) {
            return standIn(SLASH);
        }
        if (!at("&&") && accept("&")) {
            return isWhitespace(peek()) ? foreign(AND) : invalid(EkHabits.addressOf(span()));
        }
        if (!at("||") && accept("|")) {
            return foreign(OR);
        }
        if (accept("//")) {
            Diagnostic error =
                    EkHabits.lineComment(span(), startsLineOrFollows(List.of(SEMICOLON, LEFT_BRACE, RIGHT_BRACE)));
            skipRestOfLine();
            return invalid(error);
        }
        if (acceptCComment()) {
            return invalid(SyntaxErrors.blockComment(span(), "ek", "`#`"));
        }
        return EkHabits.isQuote(peek()) ? misquotedString() : symbol();
    }

    private EkToken standIn(EkToken kind) {
        report(EkHabits.operator(span(), lexeme()));
        return kind;
    }

    private EkToken misquotedString() {
        boolean isSingle = at("'");
        advance();
        skipWhile(c -> c != '\n' && c != '"' && (isSingle ? c != '\'' : c == '\'' || !EkHabits.isQuote(c)));
        boolean isClosed = peek() != '\n' && peek() != END_OF_TEXT;
        if (isClosed) {
            advance();
        }
        report(EkHabits.misquotedString(span(), lexeme(), isClosed));
        return isClosed ? STRING : INVALID;
    }

    /** Any word after {@code $} is a name, and so is one of the late words in front of {@code (}. */
    private EkToken keywordOrName() {
        EkToken kind = word();
        return previousKind() == DOLLAR || (LATE_WORDS.contains(kind) && peekPastComments() == '(') ? NAME : kind;
    }

    /** The next character that is neither white space nor in a comment. */
    private int peekPastComments() {
        boolean isInComment = false;
        for (int ahead = 0; peek(ahead) != END_OF_TEXT; ahead++) {
            int c = peek(ahead);
            isInComment = c == '#' || (isInComment && c != '\n');
            if (!isInComment && !isWhitespace(c)) {
                return c;
            }
        }
        return END_OF_TEXT;
    }
}

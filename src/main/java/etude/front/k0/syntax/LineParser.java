package etude.front.k0.syntax;

import static etude.front.k0.syntax.K0Token.AND;
import static etude.front.k0.syntax.K0Token.ARROW;
import static etude.front.k0.syntax.K0Token.COLON;
import static etude.front.k0.syntax.K0Token.COMMA;
import static etude.front.k0.syntax.K0Token.DOT;
import static etude.front.k0.syntax.K0Token.ELSE;
import static etude.front.k0.syntax.K0Token.ELVIS;
import static etude.front.k0.syntax.K0Token.FUN;
import static etude.front.k0.syntax.K0Token.LEFT_BRACE;
import static etude.front.k0.syntax.K0Token.LEFT_PAREN;
import static etude.front.k0.syntax.K0Token.NAME;
import static etude.front.k0.syntax.K0Token.OR;
import static etude.front.k0.syntax.K0Token.RIGHT_BRACE;
import static etude.front.k0.syntax.K0Token.RIGHT_PAREN;
import static etude.front.k0.syntax.K0Token.SAFE_DOT;
import static etude.front.k0.syntax.K0Token.SEMICOLON;

import etude.front.parse.Parser;
import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * The rules for line breaks and brackets, on which the grammar builds, and the recovery that goes by them.
 *
 * <p>A line break is no token. Wherever a statement could end, the grammar asks whether the next token is {@linkplain
 * #onLine on the line}, and elsewhere it does not care.
 */
abstract class LineParser extends Parser<K0Token> {
    /** A line that starts with one of these continues the one above. */
    private static final Set<K0Token> CONTINUATIONS = EnumSet.of(DOT, SAFE_DOT, ELVIS, AND, OR, ELSE, LEFT_BRACE);

    private boolean breaksMatter = true;

    /** The parentheses and braces that an error has left open, and that recovery has to get out of. */
    private int openParentheses;

    private int openBraces;

    private Token<K0Token> startOfStatement = current();

    LineParser(Reporter reporter, List<Token<K0Token>> tokens) {
        super(reporter, tokens);
    }

    /** Whether a line break in front of the next token ends a statement that could end there. */
    final boolean atBreak() {
        return breaksMatter && atStartOfLine();
    }

    final boolean onLine(K0Token kind) {
        return at(kind) && !atBreak();
    }

    @Override
    protected final boolean continuesExpression() {
        return at(AND) || at(OR) || !atBreak();
    }

    /** Applies a rule in a place where line breaks do or do not {@code matter}. */
    final <T> T withBreaks(boolean matter, Supplier<T> rule) {
        boolean outside = breaksMatter;
        breaksMatter = matter;
        T result = rule.get();
        breaksMatter = outside;
        return result;
    }

    /** Applies a rule between a pair of brackets; {@code where} goes on from "expected `(`". */
    final <T> T enclosed(K0Token left, K0Token right, String where, Supplier<T> rule) {
        Token<K0Token> opener = current();
        if (left == LEFT_BRACE && atLeftOutBrace()) {
            opener = open(left, right, where);
        } else {
            expect(left, where);
        }
        if (isFrozen()) {
            return rule.get();
        }
        T result = nested(opener, () -> withBreaks(left == LEFT_BRACE, rule));
        close(right, opener);
        if (isFrozen()) {
            noteBracket(left);
        }
        return result;
    }

    /** Whether the line above has ended without the opening brace that the file is short of. */
    final boolean atLeftOutBrace() {
        return atStartOfLine() && lacksOpener(LEFT_BRACE, RIGHT_BRACE);
    }

    // "(" [ element { "," element } [ "," ] ] ")"
    final <T> List<T> parenthesizedList(String where, Supplier<T> element) {
        return enclosed(LEFT_PAREN, RIGHT_PAREN, where, () -> {
            List<T> elements = new ArrayList<>();
            while (!isFrozen() && !at(RIGHT_PAREN) && (elements.isEmpty() || accept(COMMA)) && !at(RIGHT_PAREN)) {
                elements.add(element.get());
            }
            if (!at(RIGHT_PAREN) && !isFrozen() && isBalanced(LEFT_PAREN, RIGHT_PAREN)) {
                fail(expected("`,` or `)`"));
            }
            return elements;
        });
    }

    /** Reports a construct that can be read all the same. Even right after another error it is news. */
    final void refuse(Diagnostic error) {
        if (!isFrozen() && !isNearInvalidText()) {
            reporter.report(error);
        }
    }

    // END = ";" | a line break | nothing, before "}" or the end of the file
    final void endOfStatement() {
        if (accept(SEMICOLON) || atEnd() || at(RIGHT_BRACE) || atStartOfLine()) {
            return;
        }
        if (at(LEFT_BRACE) || at(COLON)) {
            // Its first word was meant as a keyword, as a function of Kotlin's, or as a name to declare.
            reporter.excuseWords(startOfStatement.span());
        }
        if (at(LEFT_BRACE)) {
            fail(K0Habits.trailingBlock(current().span(), startOfStatement.span(), reporter.source()));
        } else {
            expectOrInsert(SEMICOLON, "or a line break", atStatementKeyword());
        }
    }

    /** Applies a rule until the braces around it close. After an error it resumes at the next statement. */
    final void untilClosingBrace(Runnable rule) {
        // In a file that is short of a closing brace, a `fun` inside a block shows where it is missing.
        while (!atEnd() && !at(RIGHT_BRACE) && !(at(FUN) && !isBalanced(LEFT_BRACE, RIGHT_BRACE))) {
            recovering(rule);
        }
    }

    /** Applies the rule for a statement, and if that fails skips the rest of the statement. */
    final void recovering(Runnable rule) {
        Token<K0Token> first = current();
        startOfStatement = first;
        rule.run();
        if (!isFrozen()) {
            return;
        }
        thaw();
        while (!atEnd() && (current().equals(first) || !atNextStatement())) {
            noteBracket(kind());
            skip();
        }
        openParentheses = 0;
        openBraces = 0;
    }

    private boolean atNextStatement() {
        if (openBraces > 0 && isBalanced(LEFT_BRACE, RIGHT_BRACE)) {
            return false;
        }
        if (at(RIGHT_BRACE) || (atStartOfLine() && atStatementKeyword())) {
            return true;
        }
        boolean continues = CONTINUATIONS.contains(kind()) && kind(1) != ARROW;
        return (openParentheses <= 0 || !isBalanced(LEFT_PAREN, RIGHT_PAREN))
                && (previous().kind() == SEMICOLON || atStartOfLine())
                && !continues
                && (openBraces == 0 || at(FUN));
    }

    /**
     * Applies the rule for what stands in front of a block. If that fails, skips to the block, which is worth reading.
     */
    final <T> T heading(Supplier<T> rule) {
        boolean wasFrozen = isFrozen();
        T result = rule.get();
        if (isFrozen() && !wasFrozen) {
            thaw();
            while (!atEnd() && !at(LEFT_BRACE) && !at(RIGHT_BRACE) && !(atStartOfLine() && atStatementKeyword())) {
                skip();
            }
            openParentheses = 0;
            if (!at(LEFT_BRACE)) {
                fail(expected("`{`"));
            }
        }
        return result;
    }

    private void noteBracket(K0Token kind) {
        switch (kind) {
            case LEFT_PAREN -> openParentheses++;
            case RIGHT_PAREN -> openParentheses--;
            case LEFT_BRACE -> openBraces++;
            case RIGHT_BRACE -> openBraces = Math.max(0, openBraces - 1);
            default -> {}
        }
    }

    private boolean isBalanced(K0Token left, K0Token right) {
        return count(left) <= count(right);
    }

    final boolean atStartOfStatement() {
        return current().equals(startOfStatement);
    }

    final boolean atStatementKeyword() {
        return switch (kind()) {
            case VAL, VAR, CONST, FUN, IF, WHEN, WHILE, DO, FOR, RETURN, BREAK, CONTINUE -> true;
            default -> false;
        };
    }

    final boolean atWord(int ahead, String word) {
        return kind(ahead) == NAME && text(token(ahead)).equals(word);
    }

    @Override
    protected final Diagnostic withAdvice(Diagnostic error) {
        return K0Habits.advise(error, previous(), current(), reporter.source());
    }
}

package etude.front.hy;

import static etude.front.hy.HyToken.*;

import etude.front.report.Reporter;
import etude.front.report.SyntaxErrors;
import etude.front.scan.Lexer;
import etude.front.scan.Token;
import etude.front.scan.Vocabulary;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The lexical rules of hy. */
final class HyLexer extends Lexer<HyToken> {
    private static final Vocabulary<HyToken> VOCABULARY = new Vocabulary<>(values(), NAME, INVALID, END);
    private static final int VERTICAL_TAB = 0x0B;

    /** The keywords that this file declares as names; null until that matters. */
    private @Nullable Set<HyToken> declaredKeywords;

    HyLexer(Reporter reporter) {
        this(reporter, null);
    }

    private HyLexer(Reporter reporter, @Nullable Set<HyToken> declaredKeywords) {
        super(reporter, VOCABULARY);
        this.declaredKeywords = declaredKeywords;
    }

    @Override
    protected boolean isWhitespace(int c) {
        return super.isWhitespace(c) || c == '\f' || c == VERTICAL_TAB;
    }

    @Override
    protected HyToken token() {
        if (isDigit(peek())) {
            skipWhile(c -> isDigit(c));
            return NUMBER;
        }
        if (isWordCharacter(peek())) {
            return keywordOrName();
        }
        if (at("#") || at("//")) {
            skipRestOfLine();
            return COMMENT;
        }
        return symbolOrHabit();
    }

    private HyToken symbolOrHabit() {
        // No program has two `&` in a row, since an address has no address.
        if (accept("&&")) {
            return foreign(AND);
        }
        if (accept("||")) {
            return foreign(OR);
        }
        if (!at("!=") && accept("!")) {
            return foreign(NOT);
        }
        return acceptCComment() ? invalid(SyntaxErrors.blockComment(span(), "hy", "`#` or `//`")) : symbol();
    }

    /** {@code new} and {@code delete} came late to the language, and are names in a file that declares them. */
    private HyToken keywordOrName() {
        HyToken kind = word();
        if (kind != NEW && kind != DELETE) {
            return kind;
        }
        if (declaredKeywords == null) {
            declaredKeywords = declaredKinds(new HyLexer(reporter.forAnotherPass(), Set.of()));
        }
        return declaredKeywords.contains(kind) ? NAME : kind;
    }

    /**
     * The kinds of token that somewhere directly follow {@code var} or {@code fun}, or directly precede a colon. A
     * function may be declared behind its uses, so this takes a second lexer, which reads the whole file.
     */
    private static Set<HyToken> declaredKinds(HyLexer lexer) {
        Set<HyToken> declared = EnumSet.noneOf(HyToken.class);
        HyToken previous = END;
        for (Token<HyToken> token = lexer.next(); token.kind() != END; token = lexer.next()) {
            if (!token.isSignificant()) {
                continue;
            }
            if (previous == VAR || previous == FUN) {
                declared.add(token.kind());
            } else if (token.kind() == COLON) {
                declared.add(previous);
            }
            previous = token.kind();
        }
        return declared;
    }
}

package etude.front.hy;

import static etude.front.hy.HyToken.*;

import etude.front.recovery.Reporter;
import etude.front.recovery.SyntaxErrors;
import etude.front.scan.Lexer;
import etude.front.scan.Token;
import etude.front.scan.Vocabulary;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The lexical rules of hy. */
final class HyLexer extends Lexer<HyToken> {
    private static final Vocabulary<HyToken> VOCABULARY = new Vocabulary<>(values(), NAME, INVALID, END);
    private static final int VERTICAL_TAB = 0x0B;

    HyLexer(Reporter reporter) {
        super(reporter, VOCABULARY);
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
            return word();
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
    @Override
    public List<Token<HyToken>> tokens() {
        List<Token<HyToken>> tokens = super.tokens();
        Set<HyToken> declared = declaredKinds(tokens);
        declared.retainAll(EnumSet.of(NEW, DELETE));
        turnIntoNames(declared);
        return tokens;
    }

    /** The kinds of token that somewhere directly follow {@code var} or {@code fun}, or directly precede a colon. */
    private static Set<HyToken> declaredKinds(List<Token<HyToken>> tokens) {
        Set<HyToken> declared = EnumSet.noneOf(HyToken.class);
        HyToken previous = END;
        for (Token<HyToken> token : tokens) {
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

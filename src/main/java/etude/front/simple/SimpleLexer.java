package etude.front.simple;

import static etude.front.simple.SimpleToken.ASSIGN;
import static etude.front.simple.SimpleToken.END;
import static etude.front.simple.SimpleToken.EQUAL;
import static etude.front.simple.SimpleToken.INVALID;
import static etude.front.simple.SimpleToken.LEFT_BRACE;
import static etude.front.simple.SimpleToken.NAME;
import static etude.front.simple.SimpleToken.NUMBER;
import static etude.front.simple.SimpleToken.RIGHT_BRACE;
import static etude.front.simple.SimpleToken.SEMICOLON;
import static etude.front.simple.SimpleToken.SLASH;
import static etude.front.simple.SimpleToken.TILDE;

import etude.front.recovery.Reporter;
import etude.front.scan.Lexer;
import etude.front.scan.Token;
import etude.front.scan.Vocabulary;
import etude.source.Span;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** The lexical rules of simple. */
final class SimpleLexer extends Lexer<SimpleToken> {
    private final Edition edition;
    private final Set<String> illegalNames = new HashSet<>();

    SimpleLexer(Reporter reporter, Edition edition) {
        super(reporter, vocabulary(edition));
        this.edition = edition;
    }

    /** It has the symbols of both editions, so that those of the wrong one can be named. */
    private static Vocabulary<SimpleToken> vocabulary(Edition edition) {
        List<SimpleToken> kinds = new ArrayList<>();
        for (SimpleToken kind : SimpleToken.values()) {
            if (kind.isIn(edition) || !kind.form().isReservedWord()) {
                kinds.add(kind);
            }
        }
        return new Vocabulary<>(kinds.toArray(new SimpleToken[0]), NAME, INVALID, END);
    }

    @Override
    protected SimpleToken token() {
        if ('a' <= peek() && peek() <= 'z') {
            return word();
        }
        if (accept("0")) {
            return NUMBER;
        }
        if (isDigit(peek())) {
            skipWhile(c -> isDigit(c));
            return NUMBER;
        }
        if (isWordCharacter(peek())) {
            return illegalName();
        }
        if (at("//") || at("#")) {
            boolean isSurelyComment = startsLineOrFollows(List.of(LEFT_BRACE, RIGHT_BRACE, SEMICOLON));
            skipRestOfLine();
            return invalid(SimpleHabits.comment(span(), lexeme(), isSurelyComment));
        }
        return acceptCComment() ? invalid(SimpleHabits.comment(span(), lexeme(), true)) : symbolOrHabit();
    }

    /** A word that starts with a capital or {@code _}. One error does for all uses of a name. */
    private SimpleToken illegalName() {
        word();
        SimpleToken keyword = SimpleToken.ofWord(lexeme().toLowerCase(Locale.ROOT));
        if (keyword != NAME && keyword.isIn(edition)) {
            reporter.report(SimpleHabits.capitalizedKeyword(
                    span(), lexeme(), keyword.form().spelling()));
            return keyword;
        }
        if (illegalNames.add(lexeme())) {
            reporter.report(SimpleHabits.illegalName(span(), lexeme()));
            reporter.excuseWords(span());
        }
        return NAME;
    }

    /** An operator from another language stands in for one of simple's that has the same types. */
    private SimpleToken symbolOrHabit() {
        if (!at("==") && accept("=")) {
            boolean isThird = reporter.source().text().startsWith("==", span().start() - 2);
            return isThird ? invalid(SimpleHabits.thirdEqualsSign(span())) : foreign(EQUAL);
        }
        if (accept("!=") || accept("<>")) {
            return standIn(EQUAL);
        }
        if (accept("%")) {
            return standIn(SLASH);
        }
        if (accept("!")) {
            return edition == Edition.LATER ? foreign(TILDE) : standIn(TILDE);
        }
        if (accept("+=") || accept("-=") || accept("*=") || accept("/=")) {
            return standIn(ASSIGN);
        }
        if (accept("++")) {
            return standIn(INVALID);
        }
        SimpleToken kind = symbol();
        if (!kind.isIn(edition) && !reporter.isDamaged(Span.at(span().start()))) {
            reporter.report(SimpleHabits.symbolOfOtherEdition(span(), kind, edition));
        }
        return kind;
    }

    private SimpleToken standIn(SimpleToken kind) {
        reporter.report(SimpleHabits.operator(span(), lexeme(), edition));
        return kind;
    }

    /** A later keyword that the file declares is one error. It is then a name throughout, as its author meant. */
    @Override
    public List<Token<SimpleToken>> tokens() {
        List<Token<SimpleToken>> tokens = super.tokens();
        Set<SimpleToken> declared = EnumSet.noneOf(SimpleToken.class);
        for (int i = 1; i < tokens.size(); i++) {
            Token<SimpleToken> word = tokens.get(i);
            if (tokens.get(i - 1).kind().isType() && word.kind().isLaterKeyword() && declared.add(word.kind())) {
                reporter.report(SimpleHabits.laterKeywordAsName(word));
                reporter.excuseWords(word.span());
            }
        }
        turnIntoNames(declared);
        return tokens;
    }
}

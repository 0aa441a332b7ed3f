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

import etude.front.report.Reporter;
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
import org.jspecify.annotations.Nullable;

/** The lexical rules of simple. */
final class SimpleLexer extends Lexer<SimpleToken> {
    private final Edition edition;
    private final Set<String> illegalNames = new HashSet<>();
    private final Set<SimpleToken> reportedKeywords = EnumSet.noneOf(SimpleToken.class);

    /** The later keywords that this file declares as names; null until that matters. */
    private @Nullable Set<SimpleToken> declaredKeywords;

    SimpleLexer(Reporter reporter, Edition edition) {
        this(reporter, edition, null);
    }

    private SimpleLexer(Reporter reporter, Edition edition, @Nullable Set<SimpleToken> declaredKeywords) {
        super(reporter, vocabulary(edition));
        this.declaredKeywords = declaredKeywords;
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
            return keywordOrName(word());
        }
        if (accept("0")) {
            return NUMBER;
        }
        if (isDigit(peek())) {
            skipWhile(c -> isDigit(c));
            return NUMBER;
        }
        if (isWordCharacter(peek())) {
            return keywordOrName(illegalName());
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
            report(SimpleHabits.capitalizedKeyword(
                    span(), lexeme(), keyword.form().spelling()));
            return keyword;
        }
        if (illegalNames.add(lexeme())) {
            report(SimpleHabits.illegalName(span(), lexeme()));
            reporter.suppressUndefinedNames(span());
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
        if (!kind.isIn(edition) && !reporter.touchesSyntaxError(Span.at(span().start()))) {
            report(SimpleHabits.symbolOfOtherEdition(span(), kind, edition));
        }
        return kind;
    }

    private SimpleToken standIn(SimpleToken kind) {
        report(SimpleHabits.operator(span(), lexeme(), edition));
        return kind;
    }

    /** A later keyword that the file declares is one error. It is then a name throughout, as its author meant. */
    private SimpleToken keywordOrName(SimpleToken kind) {
        if (!kind.isLaterKeyword()) {
            return kind;
        }
        if (declaredKeywords == null) {
            declaredKeywords = declaredKinds(new SimpleLexer(reporter.forAnotherPass(), edition, Set.of()));
        }
        if (!declaredKeywords.contains(kind)) {
            return kind;
        }
        if (previousKind().isType() && reportedKeywords.add(kind)) {
            report(SimpleHabits.laterKeywordAsName(new Token<>(kind, span())));
            reporter.suppressUndefinedNames(span());
        }
        return NAME;
    }

    /**
     * The kinds of token that somewhere directly follow a type. A function may be declared behind its uses, so this
     * takes a second lexer, which reads the whole file.
     */
    private static Set<SimpleToken> declaredKinds(SimpleLexer lexer) {
        Set<SimpleToken> declared = EnumSet.noneOf(SimpleToken.class);
        SimpleToken previous = END;
        for (SimpleToken kind = lexer.next().kind();
                kind != END;
                kind = lexer.next().kind()) {
            if (previous.isType()) {
                declared.add(kind);
            }
            previous = kind;
        }
        return declared;
    }
}

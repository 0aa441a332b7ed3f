package etude.front.parse;

import static etude.source.diagnostic.Wording.quote;

import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.scan.TokenKind;
import etude.front.tree.Identifier;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;

/**
 * What every recursive-descent parser needs beyond a cursor that recovers from errors: required tokens, lists, binary
 * operators, and a limit on nesting.
 */
public abstract class Parser<K extends TokenKind> extends RecoveringCursor<K> {
    /** How deep brackets may nest, and apart from them how deep constructs such as {@code if} and {@code not} may. */
    public static final int MAX_NESTING = 10_000;

    private int bracketDepth;
    private int constructDepth;
    private int insertedOpeners;

    protected Parser(Reporter reporter, List<Token<K>> tokens) {
        super(reporter, tokens);
    }

    /** Steps over a token that the grammar requires; {@code where} goes on from "expected `)`". */
    protected final void expect(K kind, String where) {
        if (!accept(kind)) {
            fail(expected(kind.form().description() + " " + where));
        }
    }

    /** Like {@link #expect}, but if {@code restFits} the token was merely left out, and parsing goes on. */
    protected final void expectOrInsert(K kind, String where, boolean restFits) {
        if (!restFits || at(kind)) {
            expect(kind, where);
            return;
        }
        String spelling = kind.form().spelling();
        Edit edit = kind.form().isReservedWord()
                ? Wording.wordAt(reporter.source(), gap(), spelling)
                : new Edit(gap(), spelling);
        complainOfOmission(spelling, where, edit);
    }

    private void complainOfOmission(String spelling, String where, Edit insertion) {
        Diagnostic error = unexpected(Code.UNEXPECTED_TOKEN, quote(spelling) + " " + where);
        complain((atStartOfLine() ? error.secondary(gap(), "it belongs here") : error)
                .help("add " + quote(spelling), insertion));
    }

    /**
     * Steps over the {@code word}, such as {@code then}, that ends a condition. If it does come before any {@code
     * barriers}, the fault is in the condition, and parsing goes on at the word. Otherwise it may have been left out.
     */
    protected final void endCondition(K word, Set<K> barriers, boolean restFits) {
        if (at(word) || distanceTo(word, barriers::contains) < 0) {
            expectOrInsert(word, "after the condition", restFits);
            return;
        }
        fail(expected(word.form().description() + " after the condition"));
        resumeAt(word, barriers);
        advance();
    }

    /** Whether the file has more of a closing bracket than of its opener, even with those that were made up. */
    protected final boolean lacksOpener(K opener, K closer) {
        return !isFrozen() && !at(opener) && count(opener) + insertedOpeners < count(closer);
    }

    /** Steps over an opening bracket. If it is not here and the file {@linkplain #lacksOpener lacks one}, makes it up. */
    protected final Token<K> open(K opener, K closer, String where) {
        if (!lacksOpener(opener, closer)) {
            Token<K> token = current();
            expect(opener, where);
            return token;
        }
        insertedOpeners++;
        String spelling = opener.form().spelling();
        complainOfOmission(spelling, where, new Edit(gap(), " " + spelling));
        return new Token<>(opener, gap());
    }

    /** Steps over the bracket that closes {@code opener}. */
    protected final void close(K closer, Token<K> opener) {
        if (!accept(closer)) {
            failToClose(closer.form().description(), opener);
        }
    }

    private void failToClose(String what, Token<K> opener) {
        fail(withAdvice(unexpected(Code.UNCLOSED_BRACKET, what))
                .secondary(opener.span(), "this " + opener.kind().form().description() + " is still open"));
    }

    /** A name that is being declared; {@code role} is, say, "a function". */
    protected final Identifier declaredName(String role) {
        if (kind().form().category() == Highlight.NAME) {
            return identifier(advance());
        }
        if (kind().form().isReservedWord() && !atStartOfLine()) {
            String message = quote(text(current())) + " is a reserved word, so it cannot name " + role;
            complain(Diagnostic.error(Code.RESERVED_WORD, current().span(), message)
                    .help(adviceOnReservedWord()));
            noteUsedAsName(kind());
            return new Identifier("", advance().span());
        }
        return new Identifier("", fail(expected("the name of " + role)));
    }

    /** The help for the reserved word that comes next, where a name should be. */
    protected String adviceOnReservedWord() {
        return "choose another name";
    }

    protected final Identifier identifier(Token<K> name) {
        return new Identifier(text(name), name.span());
    }

    /** {@code [ element { comma element } ] closer}, right after the opening bracket. */
    protected final <T> List<T> list(Supplier<T> element, K comma, K closer) {
        Token<K> opener = previous();
        List<T> elements = new ArrayList<>();
        if (isFrozen() || accept(closer)) {
            return elements;
        }
        elements.add(nested(opener, element));
        while (accept(comma)) {
            if (at(closer)) {
                complain(Diagnostic.error(Code.UNEXPECTED_TOKEN, current().span(), "a list cannot end with a comma")
                        .help("remove the last `,`", Edit.delete(previous().span())));
            } else {
                elements.add(nested(opener, element));
            }
        }
        if (!accept(closer)) {
            failToClose(comma.form().description() + " or " + closer.form().description(), opener);
        }
        return elements;
    }

    /**
     * Like {@link #list}, for parameters. The body of the function needs them all, so this list goes on after a faulty
     * one, and after a comma that was left out in front of what {@code atParameter} takes for the next.
     */
    protected final <T> List<T> parameters(Supplier<T> parameter, BooleanSupplier atParameter, K comma, K closer) {
        if (isFrozen()) {
            return List.of();
        }
        List<T> parameters = new ArrayList<>();
        Supplier<T> recovering = () -> {
            parameters.add(parameter.get());
            while (atParameter.getAsBoolean()) {
                expectOrInsert(comma, "between two parameters", true);
                parameters.add(parameter.get());
            }
            skipRestOfParameter(comma, closer);
            return parameters.get(parameters.size() - 1);
        };
        list(recovering, comma, closer);
        return parameters;
    }

    /** Does nothing unless there was an error, and the end of the list is in sight. */
    protected final void skipRestOfParameter(K comma, K closer) {
        int distance = isFrozen() ? distanceTo(closer, Parser::isOutsideHeading) : -1;
        if (distance >= 0) {
            keepQuietUntil(position() + distance + 1);
            skipTo(Set.of(comma, closer));
        }
    }

    private static boolean isOutsideHeading(TokenKind kind) {
        return kind.form().category() == Highlight.KEYWORD
                || Set.of("(", "{", "}").contains(kind.form().spelling());
    }

    /** Builds the node for a binary operation. */
    protected interface Combiner<O, E> {
        E combine(E left, O operator, Span operatorSpan, E right);
    }

    /**
     * Operands joined by binary operators, by precedence climbing (Richards and Whitby-Strevens, "BCPL: the language
     * and its compiler", 1979). The loop takes operators of level {@code lowest} or above. The right operand of each
     * may hold only tighter operators, so a chain groups to the left, and recursion is no deeper than there are levels.
     */
    protected final <O extends OperatorTable.Row<K>, E> E binary(
            OperatorTable<K, O> table, int lowest, Supplier<E> operand, Combiner<O, E> combiner) {
        E left = operand.get();
        O operator = table.find(kind());
        while (operator != null && operator.level() >= lowest && continuesExpression()) {
            Span operatorSpan = operatorSymbol();
            E right = binary(table, operator.level() + 1, operand, combiner);
            left = combiner.combine(left, operator, operatorSpan, right);
            operator = table.find(kind());
        }
        return left;
    }

    /** Whether the binary operator that comes next belongs to this expression. A line break may say otherwise. */
    protected boolean continuesExpression() {
        return true;
    }

    /** Steps over a binary operator. */
    protected Span operatorSymbol() {
        return advance().span();
    }

    /** Applies a rule one level deeper, inside the bracket or construct that {@code opener} began. */
    protected final <T> T nested(Token<K> opener, Supplier<T> rule) {
        boolean isBracket = opener.kind().form().category() == Highlight.PUNCTUATION;
        if ((isBracket ? ++bracketDepth : ++constructDepth) > MAX_NESTING && !isFrozen()) {
            giveUp(opener);
        }
        T result = rule.get();
        if (isBracket) {
            bracketDepth--;
        } else {
            constructDepth--;
        }
        return result;
    }

    private void giveUp(Token<K> opener) {
        reporter.report(Diagnostic.error(
                        Code.NESTING_TOO_DEEP, opener.span(), "this is nested deeper than the limit of 10,000 levels")
                .help("move the inner part into a function of its own"));
        skipTo(Set.of());
        reporter.damage(gap().start());
        setFrozen(true);
    }

    /** The error that the next token is not {@code what} the grammar needs. */
    protected final Diagnostic expected(String what) {
        return withAdvice(unexpected(Code.UNEXPECTED_TOKEN, what));
    }

    private Diagnostic unexpected(Code code, String what) {
        String text = text(current());
        String found = text.isEmpty() ? current().kind().form().description() : quote(text);
        return Diagnostic.error(code, current().span(), "expected " + what + ", found " + found);
    }

    /** Adds to an error at the next token what the language knows about the slips that people make. */
    protected abstract Diagnostic withAdvice(Diagnostic error);
}

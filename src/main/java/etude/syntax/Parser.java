package etude.syntax;

import static etude.syntax.Wording.quote;

import etude.source.Code;
import etude.source.Diagnostic;
import etude.source.Edit;
import etude.source.Highlight;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/**
 * What every recursive-descent parser needs beyond a cursor: required tokens, lists, binary operators, a limit on
 * nesting, and recovery from errors.
 *
 * <p>Recovery is by panic mode (Aho, Lam, Sethi and Ullman, "Compilers", section 4.1.4), but without exceptions. An
 * error {@linkplain #fail freezes} the cursor, so that every rule under way sees the end of the file, says nothing and
 * returns the part of the tree that it has. The nearest rule for a statement or a function then {@linkplain #skipTo
 * skips} to a token at which parsing can start afresh. So an editor gets a tree even for a half-written call.
 */
public abstract class Parser<K extends TokenKind> extends TokenCursor<K> {
    /** How deep brackets may nest, and apart from them how deep constructs such as {@code if} and {@code not} may. */
    public static final int MAX_NESTING = 10_000;

    private int bracketDepth;
    private int constructDepth;

    /** An error up to this position is too close to the last one to be news. */
    private int quietUntil = -1;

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
        Diagnostic error = unexpected(Code.UNEXPECTED_TOKEN, quote(spelling) + " " + where);
        complain((atStartOfLine() ? error.secondary(gap(), "it belongs here") : error)
                .help("add " + quote(spelling), edit));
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
            complain(withAdvice(Diagnostic.error(Code.RESERVED_WORD, current().span(), message)));
            return new Identifier("", advance().span());
        }
        return new Identifier("", fail(expected("the name of " + role)));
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

    /** Reports an error after which parsing can go on. */
    protected final void complain(Diagnostic error) {
        if (isFrozen()) {
            return;
        }
        if (position() > quietUntil
                && !isNearInvalidText()
                && !hasErrorInside(current().span())) {
            reporter.report(error);
        }
        reporter.damage(gap().start());
        quietUntil = position() + 1;
    }

    /** A token with an error in it, such as an unknown escape, is faulty before it can be out of place. */
    private boolean hasErrorInside(Span token) {
        return token.end() - token.start() > 1 && reporter.isDamaged(new Span(token.start() + 1, token.end() - 1));
    }

    /** Reports an error and freezes the cursor. Returns the span for a node that stands in for what is missing. */
    protected final Span fail(Diagnostic error) {
        complain(error);
        setFrozen(true);
        return gap();
    }

    /** Thaws the cursor, and skips to the next token that is one of {@code anchors} or to the end of the file. */
    protected final void skipTo(Set<K> anchors) {
        thaw();
        while (!atEnd() && !anchors.contains(kind())) {
            skip();
        }
    }

    /** Begins the recovery from an error, for a language that finds its own place to start afresh. */
    protected final void thaw() {
        setFrozen(false);
        quietUntil = Math.max(quietUntil, position());
    }

    /** Steps over a token that will not be in the tree. */
    protected final void skip() {
        Token<K> skipped = advance();
        if (skipped.kind().form().category() == Highlight.NAME) {
            reporter.excuseWords(skipped.span());
        }
        quietUntil = Math.max(quietUntil, position());
    }
}

package etude.front.parse;

import etude.front.recovery.Recovery;
import etude.front.scan.Token;
import etude.front.scan.TokenCursor;
import etude.front.scan.TokenKind;
import etude.front.scan.TokenStream;
import etude.front.tree.Identifier;
import etude.source.Highlight;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * What every recursive-descent parser needs beyond a cursor on the tokens: required tokens, lists, binary operators,
 * and a limit on nesting.
 *
 * <p>A subclass has one method for each rule of its grammar. Tokens that do not fit a rule are left to its {@link
 * Recovery}, so a rule always returns a node, and a first reading can skip every line that mentions {@code recovery}.
 */
public abstract class Parser<K extends TokenKind, R extends Recovery<K>> extends TokenCursor<K> {
    /** How deep brackets may nest, and apart from them how deep constructs such as {@code if} and {@code not} may. */
    private static final int MAX_NESTING = 10_000;

    protected final R recovery;
    private int bracketDepth;
    private int constructDepth;

    protected Parser(TokenStream<K> tokens, R recovery) {
        super(tokens);
        this.recovery = recovery;
    }

    /** Consumes a token that the grammar requires; {@code where} goes on from "expected `)`" in the error. */
    protected final Token<K> expect(K kind, String where) {
        Token<K> token = current();
        if (!accept(kind)) {
            recovery.missing(kind, where);
        }
        return token;
    }

    /** Consumes the token for which a rule was chosen, such as its keyword. */
    protected final Token<K> expect(K kind) {
        return expect(kind, "here");
    }

    /** Consumes an opening bracket. If it is not here and the file has too few of them, it is inserted. */
    protected final Token<K> open(K opener, K closer, String where) {
        return recovery.lacksOpener(opener, closer) ? recovery.insertOpener(opener, where) : expect(opener, where);
    }

    /** Consumes the bracket that closes {@code opener}. */
    protected final void close(K closer, Token<K> opener) {
        if (!accept(closer)) {
            recovery.unclosed(opener, closer.form().description());
        }
    }

    /** A name that is being declared; {@code role} is, say, "a function". */
    protected final Identifier declaredName(String role) {
        return kind().form().category() == Highlight.NAME ? identifier(advance()) : recovery.missingName(role);
    }

    /** {@code [ element { comma element } ] closer}, right after the opening bracket. */
    protected final <T> List<T> list(Supplier<T> element, K comma, K closer) {
        Token<K> opener = previous();
        List<T> elements = new ArrayList<>();
        if (recovery.isPanicking() || accept(closer)) {
            return elements;
        }
        do {
            if (at(closer)) {
                recovery.trailingComma();
            } else {
                elements.add(nested(opener, element));
            }
        } while (accept(comma));
        if (!accept(closer)) {
            recovery.unclosed(
                    opener, comma.form().description() + " or " + closer.form().description());
        }
        return elements;
    }

    /** Like {@link #list}, but it goes on after a faulty element, since a function's body needs all its parameters. */
    protected final <T> List<T> parameters(Supplier<T> parameter, K comma, K closer) {
        List<T> parameters = new ArrayList<>();
        for (List<T> run : list(() -> parametersUpToComma(parameter, comma, closer), comma, closer)) {
            parameters.addAll(run);
        }
        return parameters;
    }

    /** One parameter, or several if the commas between them were left out. */
    private <T> List<T> parametersUpToComma(Supplier<T> parameter, K comma, K closer) {
        List<T> run = new ArrayList<>();
        do {
            run.add(parameter.get());
        } while (recovery.insertCommaBeforeParameter(comma));
        recovery.synchronizeInParameters(comma, closer);
        return run;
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
            Span operatorSpan = recovery.wholeOperator(advance());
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

    /** Applies a rule one level deeper, inside the bracket or construct that {@code opener} began. */
    protected final <T> T nested(Token<K> opener, Supplier<T> rule) {
        boolean isBracket = opener.kind().form().category() == Highlight.PUNCTUATION;
        if ((isBracket ? ++bracketDepth : ++constructDepth) > MAX_NESTING) {
            recovery.nestedTooDeeply(opener);
        }
        T result = rule.get();
        if (isBracket) {
            bracketDepth--;
        } else {
            constructDepth--;
        }
        return result;
    }

    /** The text up to the end of its last token, once all of it is parsed. */
    protected final Span wholeProgram() {
        return new Span(0, current().span().end());
    }
}

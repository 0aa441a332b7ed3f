package etude.front.klein;

import static etude.source.diagnostic.Wording.quote;

import etude.front.report.Reporter;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticLog;
import etude.source.diagnostic.Edit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Gives the errors about operators that Klein lacks their edits, now that the operands are known, wherever an operation
 * can be rewritten without changing what it does.
 *
 * <p>Klein reads {@code a > 0 and b > 0} as {@code (a > (0 and b)) > 0}, so the tree does not show the operands that
 * were meant. Like {@link MissingParentheses}, this reads the expression again from left to right, and cuts it into
 * clauses at each {@code and} and {@code or}.
 */
final class ForeignOperators {
    private static final int LONGEST_REWRITE = 200;

    /** The operands in front of a comparison, and those behind it. */
    private static final class Clause {
        private final List<Expr> left = new ArrayList<>();
        private final List<Expr> right = new ArrayList<>();
        private @Nullable Span operator;

        /** False for {@code a < b < c} and {@code a < not b}, whose meaning is anyone's guess. */
        private boolean isClear = true;

        Span span() {
            return extent(left).to(extent(right));
        }
    }

    private final Reporter reporter;
    private final SourceFile source;
    private final List<Clause> clauses = new ArrayList<>(List.of(new Clause()));
    private boolean isNegated;

    private ForeignOperators(Reporter reporter) {
        this.reporter = reporter;
        this.source = reporter.source();
    }

    static void addEdits(Expr whole, Reporter reporter) {
        ForeignOperators operators = new ForeignOperators(reporter);
        operators.read(whole);
        operators.rewriteComparisons();
    }

    private void read(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            read(binary.left());
            readOperator(binary);
            read(binary.right());
        } else if (expr instanceof Expr.Not not) {
            isNegated = true;
            last().isClear &= last().left.isEmpty();
            read(not.operand());
        } else {
            (last().operator == null ? last().left : last().right).add(expr);
        }
    }

    private void readOperator(Expr.Binary binary) {
        if (binary.operator().isLogical()) {
            clauses.add(new Clause());
        } else if (binary.operator().isComparison()) {
            last().isClear &= last().operator == null;
            last().operator = binary.operatorSpan();
        } else if (source.text(binary.operatorSpan()).equals("%")) {
            rewriteRemainder(binary);
        }
    }

    private Clause last() {
        return clauses.get(clauses.size() - 1);
    }

    /** The formula has each operand twice. */
    private void rewriteRemainder(Expr.Binary remainder) {
        Span left = remainder.left().span();
        Span right = remainder.right().span();
        if (isShort(remainder.span())
                && isPlain(remainder.left())
                && isPlain(remainder.right())
                && isSound(left)
                && isSound(right)) {
            String code = KleinHabits.translate("%", source.text(left), source.text(right));
            reporter.refine(KleinHabits.lacking(remainder.operatorSpan(), "%")
                    .help("write " + quote(code), new Edit(remainder.span(), code)));
        }
    }

    private void rewriteComparisons() {
        List<Diagnostic> errors = new ArrayList<>();
        List<Edit> parentheses = new ArrayList<>();
        for (Clause clause : clauses) {
            Span operator = clause.operator;
            if (operator == null || !clause.isClear) {
                continue;
            }
            if (KleinHabits.isOperator(source.text(operator))) {
                rewrite(clause, operator).ifPresent(errors::add);
            } else {
                parentheses.add(Edit.insertBefore(clause.span(), "("));
                parentheses.add(Edit.insertAfter(clause.span(), ")"));
            }
        }
        if (!errors.isEmpty() && !parentheses.isEmpty()) {
            String advice = "put the other comparisons in parentheses too, since `and` and `or` bind tighter";
            errors.set(0, errors.get(0).help(advice, parentheses.toArray(new Edit[0])));
        }
        errors.stream().limit(DiagnosticLog.MAX_ERRORS).forEach(reporter::refine);
    }

    private Optional<Diagnostic> rewrite(Clause clause, Span operator) {
        String symbol = source.text(operator);
        boolean swaps = symbol.equals(">") || symbol.equals("<=");
        boolean negates = !symbol.equals(">") && !symbol.equals("==");
        boolean needsParentheses = negates || isNegated || clauses.size() > 1;
        Span whole = clause.span();
        if (!isShort(whole) || !isArithmetic(clause) || (swaps && !maySwap(clause)) || !(swaps || needsParentheses)) {
            return Optional.empty();
        }
        String opener = (negates ? "not " : "") + (needsParentheses ? "(" : "");
        String closer = needsParentheses ? ")" : "";
        String meant = swaps || symbol.equals(">=") ? "<" : "=";
        String left = source.text(extent(swaps ? clause.right : clause.left));
        String right = source.text(extent(swaps ? clause.left : clause.right));
        String code = opener + left + " " + meant + " " + right + closer;
        Diagnostic error = KleinHabits.lacking(operator, symbol);
        String advice = "write " + quote(code);
        // Operands that stay where they are may have edits of their own.
        return Optional.of(
                swaps
                        ? error.help(advice, new Edit(whole, code))
                        : error.help(
                                advice,
                                Edit.insertBefore(whole, opener),
                                new Edit(operator, meant),
                                Edit.insertAfter(whole, closer)));
    }

    /** An {@code if} at the end would take in whatever comes to stand behind it. */
    private static boolean isArithmetic(Clause clause) {
        return clause.left.stream().allMatch(ForeignOperators::isFactor)
                && clause.right.stream().allMatch(ForeignOperators::isFactor);
    }

    /** Two calls may both print, and then their order shows. */
    private boolean maySwap(Clause clause) {
        boolean hasPlainSide = clause.left.stream().allMatch(ForeignOperators::isPlain)
                || clause.right.stream().allMatch(ForeignOperators::isPlain);
        return hasPlainSide && isSound(extent(clause.left)) && isSound(extent(clause.right));
    }

    /** Whether there is no other error inside, whose edit would clash with one that moves this text. */
    private boolean isSound(Span span) {
        return !reporter.containsSyntaxError(span);
    }

    private static boolean isShort(Span span) {
        return span.length() <= LONGEST_REWRITE;
    }

    private static boolean isFactor(Expr expr) {
        if (expr instanceof Expr.Negate negate) {
            return isFactor(negate.operand());
        }
        return isPlain(expr) || expr instanceof Expr.Call || expr instanceof Expr.Parenthesized;
    }

    /** Whether this is arithmetic without a call, so that it prints nothing, and gives the same value each time. */
    private static boolean isPlain(Expr written) {
        Expr expr = written.bare();
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().result() == KleinType.INTEGER && isPlain(binary.left()) && isPlain(binary.right());
        }
        if (expr instanceof Expr.Negate negate) {
            return isPlain(negate.operand());
        }
        return expr instanceof Expr.Name || expr instanceof Expr.IntegerLiteral;
    }

    private static Span extent(List<Expr> operands) {
        return operands.get(0).span().to(operands.get(operands.size() - 1).span());
    }
}

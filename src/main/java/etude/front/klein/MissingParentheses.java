package etude.front.klein;

import static etude.source.diagnostic.Wording.quote;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import etude.source.diagnostic.Wording;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Explains the most common type error in Klein. Comparisons have the lowest precedence, so {@code a < b or c < d} means
 * {@code (a < (b or c)) < d}, which has four type errors. This class reports one error instead. It reads the expression
 * again from left to right, splits it into clauses at each {@code and} and {@code or}, and suggests parentheses around
 * each clause that contains a comparison.
 */
final class MissingParentheses {
    private static final int LONGEST_PREVIEW = 60;

    private final Expr.Binary whole;
    private final SourceFile source;
    private final List<Expr> operands = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();
    private String logicalOperator = "not";

    private @Nullable Span clause;
    private boolean clauseCompares;

    /** Whether an operand of a comparison contains {@code and}, {@code or} or {@code not} outside parentheses. */
    static boolean areLikelyIn(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().isLogical() || areLikelyIn(binary.right()) || areLikelyIn(binary.left());
        }
        return expr instanceof Expr.Not;
    }

    MissingParentheses(Expr.Binary comparison, SourceFile source) {
        this.whole = comparison;
        this.source = source;
        read(comparison);
        endClause();
    }

    private void read(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            read(binary.left());
            if (binary.operator().isLogical()) {
                logicalOperator = binary.operator().toString();
                endClause();
            }
            clauseCompares |= binary.operator().isComparison();
            read(binary.right());
        } else if (expr instanceof Expr.Not not) {
            read(not.operand());
        } else {
            operands.add(expr);
            clause = clause == null ? expr.span() : clause.to(expr.span());
        }
    }

    private void endClause() {
        // Parentheses around the whole expression would change nothing: `p = not q` is a different mistake.
        if (clause != null && clauseCompares && clause.length() < whole.span().length()) {
            edits.add(Edit.insertBefore(clause, "("));
            edits.add(Edit.insertAfter(clause, ")"));
        }
        clause = null;
        clauseCompares = false;
    }

    /** The expressions between the operators, which may have errors of their own. */
    List<Expr> operands() {
        return operands;
    }

    Diagnostic error() {
        if (edits.isEmpty()) {
            return Diagnostic.error(
                    Code.TYPE_MISMATCH,
                    whole.span(),
                    quote(whole.operator()) + " compares integers, but `not` gives a boolean");
        }
        String message = quote(logicalOperator) + " binds tighter than " + quote(whole.operator()) + " in Klein";
        return Diagnostic.error(Code.MISSING_PARENTHESES, whole.span(), message)
                .label("so a comparison here is given a boolean")
                .help("put each comparison in parentheses" + preview(), edits.toArray(new Edit[0]));
    }

    private String preview() {
        return whole.span().length() > LONGEST_PREVIEW
                ? ""
                : ": " + quote(Wording.preview(source, whole.span(), edits).replaceAll("\\s+", " "));
    }
}

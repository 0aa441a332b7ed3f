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
 * Explains the commonest type error in Klein. Comparisons bind loosest, so {@code a < b or c < d} means {@code (a < (b
 * or c)) < d}, which has four faults. This reports one instead. It reads the expression again from left to right, cuts
 * it into clauses at each {@code and} and {@code or}, and puts parentheses around the clauses that compare.
 */
final class MissingParentheses {
    private static final int LONGEST_PREVIEW = 60;

    private final Expr.Binary whole;
    private final SourceFile source;
    private final List<Expr> operands = new ArrayList<>();
    private final List<Edit> edits = new ArrayList<>();
    private String culprit = "not";

    private @Nullable Span clause;
    private boolean clauseCompares;

    /** Whether {@code and}, {@code or} or {@code not} has seized an operand of a comparison. */
    static boolean spoil(Expr expr) {
        if (expr instanceof Expr.Binary binary) {
            return binary.operator().isLogical() || spoil(binary.right()) || spoil(binary.left());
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
                culprit = binary.operator().toString();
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
        // Parentheses around the whole would change nothing: `p = not q` has another fault.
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
        String message = quote(culprit) + " binds tighter than " + quote(whole.operator()) + " in Klein";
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

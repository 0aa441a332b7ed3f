package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.NOTHING;

import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the type of a new array from its elements. {@code arrayOf()} and {@code Array(n) { null }} tell nothing about
 * it, so they remain <em>open</em> until {@link ExpectedTypes} gives them the type that their place expects.
 */
final class ArrayChecker {
    private final CheckerContext context;
    private final List<Expr> open = new ArrayList<>();

    ArrayChecker(CheckerContext context) {
        this.context = context;
    }

    /** Takes an array whose size and element have been checked. */
    K0Type allocation(Expr.NewArray array) {
        TypeExpr written = array.elementType();
        if (written == null) {
            return inferred(array, context.findings().type(array.element()));
        }
        K0Type element = context.names().type(written);
        if (!context.fitting().fit(array.element(), element)) {
            context.reporter()
                    .report(TypeErrors.mismatch(
                                    array.element(), "an element of this array", element, context.findings())
                            .secondary(written.span(), "the type is declared here"));
        }
        return context.names().arrayOf(element, written.span());
    }

    K0Type inferred(Expr array, K0Type element) {
        if (element.base() != NOTHING) {
            return context.names().arrayOf(element, array.span());
        }
        open.add(array);
        return new K0Type.Array(element);
    }

    static boolean isOpen(K0Type type) {
        return type.base() instanceof K0Type.Array array && array.element().base() == NOTHING;
    }

    /** Reports the arrays that no place has given a type. */
    void finish() {
        for (Expr array : open) {
            if (isOpen(context.findings().type(array))) {
                context.reporter().report(TypeErrors.openArray(array.span()));
            }
        }
    }
}

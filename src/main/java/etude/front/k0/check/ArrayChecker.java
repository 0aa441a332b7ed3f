package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.NOTHING;

import etude.front.k0.syntax.Expr;
import etude.front.k0.syntax.TypeExpr;
import java.util.ArrayList;
import java.util.List;

/**
 * Infers the type of a new array from its elements. {@code arrayOf()} and {@code Array(n) { null }} do not determine an
 * element type, so they remain <em>unresolved</em> until {@link ExpectedTypes} gives them the type that their context
 * expects.
 */
final class ArrayChecker {
    private final CheckerContext context;
    private final List<Expr> unresolved = new ArrayList<>();

    ArrayChecker(CheckerContext context) {
        this.context = context;
    }

    /** Returns the type of a new array. Its size and its element must already be checked. */
    K0Type allocation(Expr.NewArray array) {
        TypeExpr written = array.elementType();
        if (written == null) {
            return inferred(array, context.annotations().type(array.element()));
        }
        K0Type element = context.names().type(written);
        if (!context.expectedTypes().coerce(array.element(), element)) {
            context.reporter()
                    .report(TypeErrors.mismatch(
                                    array.element(), "an element of this array", element, context.annotations())
                            .secondary(written.span(), "the type is declared here"));
        }
        return context.names().arrayOf(element, written.span());
    }

    K0Type inferred(Expr array, K0Type element) {
        if (element.base() != NOTHING) {
            return context.names().arrayOf(element, array.span());
        }
        unresolved.add(array);
        return new K0Type.Array(element);
    }

    static boolean isUnresolved(K0Type type) {
        return type.base() instanceof K0Type.Array array && array.element().base() == NOTHING;
    }

    /** Reports the arrays whose element type is still unresolved. */
    void finish() {
        for (Expr array : unresolved) {
            if (isUnresolved(context.annotations().type(array))) {
                context.reporter().report(TypeErrors.unresolvedArray(array.span()));
            }
        }
    }
}

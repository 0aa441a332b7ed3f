package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.ANY_ARRAY;
import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.NOTHING;
import static etude.front.k0.check.K0Type.Simple.UNIT;
import static etude.front.k0.check.K0Type.Simple.UNKNOWN;

import etude.front.k0.syntax.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether an expression can have the type that its context expects. This is the top-down half of bidirectional
 * type checking.
 *
 * <p>Each expression first gets a type bottom-up, from its subexpressions. Two kinds of expression can then be coerced:
 * a small integer literal can become a {@code Byte}, and an array without a written type can take another element type.
 * So can an {@code if}, a {@code when} or a {@code ?:} that yields one of them. {@link #canCoerce} has no side effects,
 * so overload resolution can try each candidate.
 */
final class ExpectedTypes {
    /** A subexpression, and the type that it must have so that the whole expression has the expected type. */
    private record Constraint(Expr part, K0Type type) {}

    private final K0Annotations annotations;

    ExpectedTypes(K0Annotations annotations) {
        this.annotations = annotations;
    }

    boolean canCoerce(Expr expr, K0Type expected) {
        if (annotations.type(expr).isAssignableTo(expected)) {
            return true;
        }
        if (isSmallLiteral(expr.bare())) {
            return expected.base() == BYTE;
        }
        List<Constraint> constraints = constraints(expr.bare(), expected);
        if (constraints == null) {
            return false;
        }
        for (Constraint constraint : constraints) {
            if (!canCoerce(constraint.part(), constraint.type())) {
                return false;
            }
        }
        return true;
    }

    /** Gives an expression the expected type if {@link #canCoerce} allows it, and returns whether it does. */
    boolean coerce(Expr expr, K0Type expected) {
        if (expected == UNKNOWN) {
            annotations.setType(expr, UNKNOWN);
        }
        return coerceAll(List.of(expr), List.of(expected));
    }

    private void retype(Expr expr, K0Type expected) {
        K0Type found = annotations.type(expr);
        if (found.isAssignableTo(expected)) {
            return;
        }
        for (Constraint constraint : Objects.requireNonNullElse(constraints(expr, expected), List.<Constraint>of())) {
            retype(constraint.part().bare(), constraint.type());
        }
        annotations.setType(expr, expected.base().orNullIf(found.isNullable()));
    }

    private static boolean isSmallLiteral(Expr expr) {
        return expr instanceof Expr.Negate negate
                ? negate.operand() instanceof Expr.IntLiteral magnitude && -magnitude.value() >= Byte.MIN_VALUE
                : expr instanceof Expr.IntLiteral literal && literal.value() <= Byte.MAX_VALUE;
    }

    /** The constraints under which an expression has the expected type, or null if it cannot be coerced. */
    private @Nullable List<Constraint> constraints(Expr expr, K0Type expected) {
        if (expr instanceof Expr.Choice choice) {
            return each(choice.bodies(), expected);
        } else if (expr instanceof Expr.Block block && block.result() != null) {
            return List.of(new Constraint(block.result(), expected));
        } else if (expr instanceof Expr.Elvis elvis) {
            return List.of(new Constraint(elvis.left(), expected.orNull()), new Constraint(elvis.right(), expected));
        } else if (!(expected.base() instanceof K0Type.Array array)) {
            return null;
        } else if (expr instanceof Expr.NewArray allocation && allocation.elementType() == null) {
            return List.of(new Constraint(allocation.element(), array.element()));
        } else {
            ResolvedCall call = annotations.resolvedCall(expr);
            return call != null && call.callee().signature().result() == ANY_ARRAY
                    ? each(call.arguments(), array.element())
                    : null;
        }
    }

    private static List<Constraint> each(List<Expr> parts, K0Type type) {
        List<Constraint> constraints = new ArrayList<>();
        for (Expr part : parts) {
            constraints.add(new Constraint(part, type));
        }
        return constraints;
    }

    /**
     * Finds the common type of several expressions and coerces them to it. It is nullable if any of them is, and jumps
     * are ignored. Returns null if there is no common type.
     */
    @Nullable
    K0Type unify(List<Expr> exprs) {
        Set<K0Type> candidates = new LinkedHashSet<>(List.of(NOTHING));
        boolean isNullable = false;
        for (Expr expr : exprs) {
            K0Type type = annotations.type(expr);
            if (type == UNKNOWN) {
                return UNKNOWN;
            }
            isNullable |= type.isNullable();
            candidates.add(type.base());
            if (type.base() instanceof K0Type.Array array) {
                candidates.add(new K0Type.Array(array.element().orNull()));
            }
        }
        if (candidates.size() > 1) {
            candidates.remove(NOTHING);
        }
        for (K0Type candidate : candidates) {
            K0Type common = candidate.orNullIf(isNullable);
            if (!(candidate == UNIT && isNullable) && coerceAll(exprs, Collections.nCopies(exprs.size(), common))) {
                return common;
            }
        }
        return null;
    }

    boolean canCoerceAll(List<Expr> exprs, List<K0Type> expected) {
        boolean canCoerce = exprs.size() == expected.size();
        for (int i = 0; canCoerce && i < exprs.size(); i++) {
            canCoerce = canCoerce(exprs.get(i), expected.get(i));
        }
        return canCoerce;
    }

    boolean coerceAll(List<Expr> exprs, List<K0Type> expected) {
        if (!canCoerceAll(exprs, expected)) {
            return false;
        }
        for (int i = 0; i < exprs.size(); i++) {
            retype(exprs.get(i).bare(), expected.get(i));
        }
        return true;
    }
}

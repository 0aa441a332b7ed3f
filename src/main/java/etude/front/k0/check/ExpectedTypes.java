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
 * Decides whether an expression can have the type that its place expects.
 *
 * <p>Each expression first gets a type from its parts alone. Two kinds can then give way: a small integer literal may
 * become a {@code Byte}, and an array without a written type may take another element type. So may an {@code if}, a
 * {@code when} or a {@code ?:} that yields one of them. Asking changes nothing, so a call can try each overload in
 * turn.
 */
final class ExpectedTypes {
    /** A part of an expression, and the type that it needs for the whole to have some other. */
    private record Demand(Expr part, K0Type type) {}

    private final K0Annotations findings;

    ExpectedTypes(K0Annotations findings) {
        this.findings = findings;
    }

    boolean canFit(Expr expr, K0Type expected) {
        if (findings.type(expr).fits(expected)) {
            return true;
        }
        if (isSmallLiteral(expr.bare())) {
            return expected.base() == BYTE;
        }
        List<Demand> demands = demands(expr.bare(), expected);
        if (demands == null) {
            return false;
        }
        for (Demand demand : demands) {
            if (!canFit(demand.part(), demand.type())) {
                return false;
            }
        }
        return true;
    }

    /** Gives an expression the expected type if it {@link #canFit}. */
    boolean fit(Expr expr, K0Type expected) {
        if (expected == UNKNOWN) {
            findings.setType(expr, UNKNOWN);
        }
        return fitAll(List.of(expr), List.of(expected));
    }

    private void retype(Expr expr, K0Type expected) {
        K0Type found = findings.type(expr);
        if (found.fits(expected)) {
            return;
        }
        for (Demand demand : Objects.requireNonNullElse(demands(expr, expected), List.<Demand>of())) {
            retype(demand.part().bare(), demand.type());
        }
        findings.setType(expr, expected.base().orNullIf(found.isNullable()));
    }

    private static boolean isSmallLiteral(Expr expr) {
        return expr instanceof Expr.Negate negate
                ? negate.operand() instanceof Expr.IntLiteral magnitude && -magnitude.value() >= Byte.MIN_VALUE
                : expr instanceof Expr.IntLiteral literal && literal.value() <= Byte.MAX_VALUE;
    }

    /** Null if the expression cannot give way. */
    private @Nullable List<Demand> demands(Expr expr, K0Type expected) {
        if (expr instanceof Expr.Choice choice) {
            return each(choice.bodies(), expected);
        } else if (expr instanceof Expr.Block block && block.result() != null) {
            return List.of(new Demand(block.result(), expected));
        } else if (expr instanceof Expr.Elvis elvis) {
            return List.of(new Demand(elvis.left(), expected.orNull()), new Demand(elvis.right(), expected));
        } else if (!(expected.base() instanceof K0Type.Array array)) {
            return null;
        } else if (expr instanceof Expr.NewArray allocation && allocation.elementType() == null) {
            return List.of(new Demand(allocation.element(), array.element()));
        } else {
            Application call = findings.application(expr);
            return call != null && call.callee().signature().result() == ANY_ARRAY
                    ? each(call.arguments(), array.element())
                    : null;
        }
    }

    private static List<Demand> each(List<Expr> parts, K0Type type) {
        List<Demand> demands = new ArrayList<>();
        for (Expr part : parts) {
            demands.add(new Demand(part, type));
        }
        return demands;
    }

    /** The one type, apart from {@code ?}, null and jumps, that several expressions can have; null if there is none. */
    @Nullable
    K0Type unify(List<Expr> exprs) {
        Set<K0Type> candidates = new LinkedHashSet<>(List.of(NOTHING));
        boolean isNullable = false;
        for (Expr expr : exprs) {
            K0Type type = findings.type(expr);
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
            if (!(candidate == UNIT && isNullable) && fitAll(exprs, Collections.nCopies(exprs.size(), common))) {
                return common;
            }
        }
        return null;
    }

    boolean canFitAll(List<Expr> exprs, List<K0Type> expected) {
        boolean fits = exprs.size() == expected.size();
        for (int i = 0; fits && i < exprs.size(); i++) {
            fits = canFit(exprs.get(i), expected.get(i));
        }
        return fits;
    }

    boolean fitAll(List<Expr> exprs, List<K0Type> expected) {
        if (!canFitAll(exprs, expected)) {
            return false;
        }
        for (int i = 0; i < exprs.size(); i++) {
            retype(exprs.get(i).bare(), expected.get(i));
        }
        return true;
    }
}

package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.INT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Chooses among the functions of one name. */
final class OverloadResolution {
    private OverloadResolution() {}

    static List<Callee> applicable(CallSite site, List<Callee> candidates, ExpectedTypes fitting) {
        List<Callee> applicable = new ArrayList<>();
        for (Callee candidate : candidates) {
            if (fitting.canFitAll(site.written(), site.parametersOf(candidate))) {
                applicable.add(candidate);
            }
        }
        return applicable;
    }

    /** The one that is at least as good as each of the others in every parameter; null if there is a tie. */
    static @Nullable Callee best(List<Callee> applicable) {
        Callee best = applicable.get(0);
        for (Callee candidate : applicable) {
            best = isAsGood(candidate, best) ? candidate : best;
        }
        for (Callee candidate : applicable) {
            if (!isAsGood(best, candidate)) {
                return null;
            }
        }
        return best;
    }

    private static boolean isAsGood(Callee first, Callee second) {
        boolean isAsGood = true;
        for (int i = 0; isAsGood && i < first.parameters().size(); i++) {
            isAsGood = isAsGood(first.parameters().get(i), second.parameters().get(i));
        }
        return isAsGood;
    }

    /** {@code T} is better than {@code T?}, and {@code Int} than {@code Byte}. */
    private static boolean isAsGood(K0Type first, K0Type second) {
        if (first.isNullable() && !second.isNullable()) {
            return false;
        }
        if (first.base() instanceof K0Type.Array a && second.base() instanceof K0Type.Array b) {
            return isAsGood(a.element(), b.element());
        }
        return first.base().equals(second.base()) || (first.base() == INT && second.base() == BYTE);
    }
}

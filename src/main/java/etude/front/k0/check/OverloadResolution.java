package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BYTE;
import static etude.front.k0.check.K0Type.Simple.INT;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Overload resolution: finds the candidates that are applicable to the arguments, and then the most specific one. */
final class OverloadResolution {
    private OverloadResolution() {}

    static List<Callee> applicable(CallSite site, List<Callee> candidates, ExpectedTypes expectedTypes) {
        List<Callee> applicable = new ArrayList<>();
        for (Callee candidate : candidates) {
            if (expectedTypes.canCoerceAll(site.written(), site.parametersOf(candidate))) {
                applicable.add(candidate);
            }
        }
        return applicable;
    }

    /**
     * The candidate that is at least as specific as all others in every parameter, or null if the call is ambiguous.
     */
    static @Nullable Callee mostSpecific(List<Callee> applicable) {
        Callee best = applicable.get(0);
        for (Callee candidate : applicable) {
            best = isAsSpecific(candidate, best) ? candidate : best;
        }
        for (Callee candidate : applicable) {
            if (!isAsSpecific(best, candidate)) {
                return null;
            }
        }
        return best;
    }

    private static boolean isAsSpecific(Callee first, Callee second) {
        boolean isAsSpecific = true;
        for (int i = 0; isAsSpecific && i < first.parameters().size(); i++) {
            isAsSpecific =
                    isAsSpecific(first.parameters().get(i), second.parameters().get(i));
        }
        return isAsSpecific;
    }

    /** {@code T} is more specific than {@code T?}, and {@code Int} than {@code Byte}. */
    private static boolean isAsSpecific(K0Type first, K0Type second) {
        if (first.isNullable() && !second.isNullable()) {
            return false;
        }
        if (first.base() instanceof K0Type.Array a && second.base() instanceof K0Type.Array b) {
            return isAsSpecific(a.element(), b.element());
        }
        return first.base().equals(second.base()) || (first.base() == INT && second.base() == BYTE);
    }
}

package etude.tools.generate;

import etude.tools.generate.model.UnacceptableException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/** Random choices. It uses only what the documentation of {@link Random} fixes, so every JDK makes the same ones. */
final class RandomChoices {
    private final Random random;

    RandomChoices(long seed) {
        // Random begins alike for neighbouring seeds, so they are spread first, by Fibonacci hashing.
        long spread = seed * 0x9E3779B97F4A7C15L;
        this.random = new Random(spread ^ (spread >>> Integer.SIZE));
    }

    /** A number from one bound to the other, both included. */
    int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** One of the items. If there are none, the attempt that needed one is given up. */
    <T> T pick(List<? extends T> items) {
        UnacceptableException.require(!items.isEmpty(), "there is nothing to choose from");
        return items.get(random.nextInt(items.size()));
    }

    <T> Menu<T> menu() {
        return new Menu<>();
    }

    /** Ways to make something, each with a weight. */
    final class Menu<T> {
        private final List<Supplier<T>> tickets = new ArrayList<>();

        Menu<T> add(int weight, Supplier<T> way) {
            tickets.addAll(Collections.nCopies(weight, way));
            return this;
        }

        Menu<T> add(int weight, boolean isPossible, Supplier<T> way) {
            return add(isPossible ? weight : 0, way);
        }

        /** A way that starts from one of the candidates, and is possible if there are any. */
        <C> Menu<T> addOneOf(int weight, List<C> candidates, java.util.function.Function<C, T> way) {
            return add(weight, !candidates.isEmpty(), () -> way.apply(pick(candidates)));
        }

        T choose() {
            Supplier<T> way = pick(tickets);
            return way.get();
        }
    }
}

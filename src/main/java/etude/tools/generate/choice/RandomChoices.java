package etude.tools.generate.choice;

import etude.tools.generate.model.UnacceptableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * The source of random choices. It uses only the algorithms that the documentation of {@link Random} specifies, so
 * every JDK makes the same choices.
 */
public final class RandomChoices {
    private final Random random;

    public RandomChoices(long seed) {
        // Random gives similar first values for neighbouring seeds, so the seed is scrambled by Fibonacci hashing.
        long spread = seed * 0x9E3779B97F4A7C15L;
        this.random = new Random(spread ^ (spread >>> Integer.SIZE));
    }

    /** A number from one bound to the other, both included. */
    public int between(int low, int high) {
        return low + random.nextInt(high - low + 1);
    }

    public boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** One of the items. If there are none, the attempt that needed one is given up. */
    public <T> T pick(List<? extends T> items) {
        UnacceptableException.require(!items.isEmpty(), "there is nothing to choose from");
        return items.get(random.nextInt(items.size()));
    }

    public <T> WeightedChoice<T> weighted() {
        return new WeightedChoice<>();
    }

    /** A weighted random choice between alternatives. Only the chosen alternative is evaluated. */
    public final class WeightedChoice<T> {
        private final List<Supplier<T>> alternatives = new ArrayList<>();

        public WeightedChoice<T> add(int weight, Supplier<T> alternative) {
            for (int i = 0; i < weight; i++) {
                alternatives.add(alternative);
            }
            return this;
        }

        public WeightedChoice<T> add(int weight, boolean isPossible, Supplier<T> alternative) {
            return add(isPossible ? weight : 0, alternative);
        }

        /** Adds an alternative that picks one of the candidates. It is left out if there are none. */
        public <C> WeightedChoice<T> addOneOf(
                int weight, List<C> candidates, java.util.function.Function<C, T> alternative) {
            return add(weight, !candidates.isEmpty(), () -> alternative.apply(pick(candidates)));
        }

        public T choose() {
            Supplier<T> alternative = pick(alternatives);
            return alternative.get();
        }
    }
}

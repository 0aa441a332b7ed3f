package etude.tools.generate.policy;

import etude.tools.generate.choice.RandomChoices;
import java.util.List;

/** Chooses the numbers at which an optimizer's reasoning is most likely to fail. */
final class EdgeValues {
    private final RandomChoices random;
    private final int bits;

    EdgeValues(RandomChoices random, int bits) {
        this.random = random;
        this.bits = bits;
    }

    long largest() {
        return Long.MAX_VALUE >> (Long.SIZE - bits);
    }

    long smallest() {
        return -largest() - 1;
    }

    /** The number that the language's integers wrap around to. */
    long wrap(long value) {
        return value << (Long.SIZE - bits) >> (Long.SIZE - bits);
    }

    long small() {
        return random.between(-9, 9);
    }

    /** At least 2. The widths of immediate operands and of the smaller integers are favoured. */
    long powerOfTwo() {
        int exponent = random.<Integer>weighted()
                .add(5, () -> random.between(1, 4))
                .add(2, () -> random.pick(List.of(7, 8, 15, 16, 30, 31, 32, 62)))
                .add(1, () -> random.between(1, bits - 2))
                .choose();
        return 1L << Math.min(exponent, bits - 2);
    }

    long nearLimit() {
        int distance = random.percent(50) ? 0 : random.between(1, 4);
        return random.percent(50) ? largest() - distance : smallest() + distance;
    }

    /** Any integer, with all its bits chosen at random. */
    long arbitrary() {
        long value = 0;
        for (int i = 0; i < Long.SIZE; i += Short.SIZE) {
            value = value << Short.SIZE | random.between(0, Character.MAX_VALUE);
        }
        return wrap(value);
    }

    long any() {
        return random.<Long>weighted()
                .add(5, this::small)
                .add(3, () -> signed(powerOfTwo() + random.between(-1, 1)))
                .add(3, this::nearLimit)
                .add(1, this::arbitrary)
                .choose();
    }

    /** Never 0. */
    long divisor() {
        return random.<Long>weighted()
                .add(6, this::powerOfTwo)
                .add(5, () -> (long) random.between(3, 25))
                .add(3, () -> random.percent(50) ? -powerOfTwo() : -random.between(1, 15))
                .add(2, () -> powerOfTwo() + (random.percent(50) ? 1 : -1))
                .add(1, this::nearLimit)
                .add(1, () -> arbitrary() >> random.between(0, bits - 8) | 1)
                .choose();
    }

    long signed(long value) {
        return random.percent(50) ? value : wrap(-value);
    }
}

package etude.runtime;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** Finite doubles above zero on which a printer is likely to go wrong. */
final class Doubles {
    private Doubles() {}

    /** The powers of two and of ten with their neighbours, the smallest numbers, and some of each random kind. */
    static List<Double> samples(int randomCount) {
        List<Double> values = new ArrayList<>(List.of(Double.MAX_VALUE));
        // JDK 17 prints these with too many digits.
        Stream.of("2e23", "8.41e21", "2.82879384806159e17").map(Double::valueOf).forEach(values::add);
        for (int exponent = -1073; exponent <= 1023; exponent++) {
            addWithNeighbours(values, Math.scalb(1.0, exponent));
        }
        for (int exponent = -323; exponent <= 308; exponent++) {
            addWithNeighbours(values, Double.parseDouble("1e" + exponent));
        }
        Random random = new Random(1);
        for (int i = 1; i <= randomCount; i++) {
            values.add(i * Double.MIN_VALUE);
            values.add(Double.longBitsToDouble(random.nextLong(1, Double.doubleToLongBits(Double.MAX_VALUE))));
            values.add(Double.parseDouble(random.nextInt(1, 100_000) + "e" + random.nextInt(-12, 25)));
            // With few bits after the point, a number is often halfway between two decimals.
            values.add(Math.scalb((double) random.nextLong(1, 1L << random.nextInt(1, 54)), -random.nextInt(12)));
        }
        return values;
    }

    private static void addWithNeighbours(List<Double> values, double value) {
        values.addAll(List.of(Math.nextDown(value), value, Math.nextUp(value)));
    }
}

package etude.proof;

import etude.ir.Constant;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.analysis.ValueRange;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Chooses what the proofs are about: edge values, their combinations, and how many of those a run takes. */
final class Cases {
    static final boolean ALL = Boolean.getBoolean("etude.allProofs");

    private static final List<Double> REALS = List.of(
            0.0,
            -0.0,
            1.0,
            -1.0,
            0.1,
            -2.5,
            0x1p31,
            -0x1p31 - 1,
            0x1p63,
            (double) Float.MIN_VALUE,
            Double.MIN_VALUE,
            Double.MAX_VALUE,
            Double.POSITIVE_INFINITY,
            Double.NEGATIVE_INFINITY,
            Double.NaN);

    private Cases() {}

    static List<Constant> edgeValues(Type type) {
        if (type.isFloat()) {
            return REALS.stream()
                    .<Constant>map(real -> new Constant.Real((Primitive) type, real))
                    .distinct()
                    .toList();
        }
        ValueRange all = ValueRange.of(type);
        // The last is rounded wrongly if it becomes an f32 by way of an f64.
        return LongStream.of(
                        0,
                        1,
                        -1,
                        2,
                        7,
                        -7,
                        31,
                        all.min(),
                        all.min() + 1,
                        all.max(),
                        1L << 31,
                        (1L << 60) + (1L << 36) + 1)
                .filter(all::contains)
                .<Constant>mapToObj(value -> Constant.integer(type, value))
                .distinct()
                .toList();
    }

    /** Every way to take one element from each list. */
    static <T> Stream<List<T>> product(List<List<T>> choices) {
        if (choices.isEmpty()) {
            return Stream.of(List.of());
        }
        List<T> last = choices.get(choices.size() - 1);
        return product(choices.subList(0, choices.size() - 1)).mapMulti((first, sink) -> {
            for (T element : last) {
                List<T> chosen = new ArrayList<>(first);
                chosen.add(element);
                sink.accept(chosen);
            }
        });
    }

    /** All the cases in a full run, and otherwise the same random sample every time. */
    static <T> List<T> sample(List<T> cases, int size) {
        if (ALL) {
            return cases;
        }
        List<T> shuffled = new ArrayList<>(cases);
        Collections.shuffle(shuffled, new Random(1));
        return shuffled.subList(0, Math.min(size, shuffled.size()));
    }
}

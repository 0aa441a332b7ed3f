package etude.target.tm;

import etude.runtime.Failure;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * The run-time error that a fault of one instruction stands for.
 *
 * @param shown how to find, in the stopped machine, each value that the text shows
 */
record FailureSite(String text, List<ToIntFunction<Simulator>> shown) {
    Failure failure(Simulator machine) {
        long[] values = new long[shown.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = shown.get(i).applyAsInt(machine);
        }
        return Failure.of(text, values);
    }
}

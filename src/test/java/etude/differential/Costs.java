package etude.differential;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** Adds up, over all threads, how many programs each kind of work has had and how long it took. */
final class Costs {
    private record Cost(long programs, long nanoseconds) {
        Cost plus(Cost other) {
            return new Cost(programs + other.programs, nanoseconds + other.nanoseconds);
        }
    }

    private final Map<String, Cost> costs = new TreeMap<>();

    /** Charges the time since {@code start}, which is a value of {@link System#nanoTime}. */
    synchronized void add(String work, int programs, long start) {
        costs.merge(work, new Cost(programs, System.nanoTime() - start), Cost::plus);
    }

    synchronized String table() {
        StringBuilder table = new StringBuilder(row("work", "programs", "seconds", "programs per second"));
        costs.forEach((work, cost) -> {
            double seconds = cost.nanoseconds() / 1e9;
            table.append(row(work, cost.programs(), decimal(seconds), decimal(cost.programs() / seconds)));
        });
        return table.toString();
    }

    private static String decimal(double number) {
        return String.format(Locale.ROOT, "%.1f", number);
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-12s %9s %8s %20s%n", cells);
    }
}

package etude.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Predicate;

/**
 * The labels of a {@link Opcode#SWITCH}: ranges of integers in ascending order, which do not overlap. Each names one of
 * the switch's edges, and several may name the same. Any other integer takes the edge {@link #DEFAULT}.
 */
public record Cases(List<Case> list) implements Attribute {
    public static final int DEFAULT = 0;

    /** With fewer cases, comparing them one by one is as fast as anything else. */
    public static final int MIN_CLUSTER_CASES = 4;

    /** Keeps a cluster's table small enough for a part of a JVM method. */
    private static final int MAX_CLUSTER_VALUES = 512;

    private static final int MAX_TABLE_ENTRIES = 1024;
    private static final int MAX_TABLE_ENTRIES_PER_VALUE = 10;

    /** The integers from {@code low} to {@code high}, both included, and the index of the edge that they take. */
    public record Case(long low, long high, int edge) {
        /** Whether there are at most {@code count} integers. The difference may be too large for a signed long. */
        boolean hasAtMost(long count) {
            return count > 0 && Long.compareUnsigned(high - low, count) < 0;
        }

        @Override
        public String toString() {
            return low == high ? Long.toString(low) : low + ".." + high;
        }
    }

    /** A run of neighbouring cases that hold {@code valueCount} integers together. */
    public record Cluster(List<Case> cases, long valueCount) {
        public long low() {
            return cases.get(0).low();
        }

        public long high() {
            return cases.get(cases.size() - 1).high();
        }

        /** Whether a table with an entry for each integer from the lowest to the highest is worth its size. */
        public boolean isDense() {
            long maxEntries = Math.min(MAX_TABLE_ENTRIES, MAX_TABLE_ENTRIES_PER_VALUE * valueCount);
            return new Case(low(), high(), DEFAULT).hasAtMost(maxEntries);
        }
    }

    public Cases {
        list = List.copyOf(list);
    }

    public long low() {
        return list.get(0).low();
    }

    public long high() {
        return list.get(list.size() - 1).high();
    }

    /** The index of the edge that an integer takes. */
    public int edgeOf(long value) {
        int from = 0;
        int to = list.size();
        while (from < to) {
            int middle = (from + to) >>> 1;
            Case each = list.get(middle);
            if (value < each.low()) {
                to = middle;
            } else if (value > each.high()) {
                from = middle + 1;
            } else {
                return each.edge();
            }
        }
        return DEFAULT;
    }

    /** The labels of one edge, as the text form has them. */
    public String labelsOf(int edge) {
        StringJoiner labels = new StringJoiner(" ");
        for (Case each : list) {
            if (each.edge() == edge) {
                labels.add(each.toString());
            }
        }
        return labels.toString();
    }

    /**
     * Divides the cases greedily into the longest clusters that are {@code acceptable}. A case that belongs to no such
     * cluster stands alone.
     */
    public List<Cases> clusters(Predicate<Cluster> acceptable) {
        List<Cases> clusters = new ArrayList<>();
        int start = 0;
        while (start < list.size()) {
            int end = endOfCluster(start, acceptable);
            clusters.add(new Cases(list.subList(start, end)));
            start = end;
        }
        return clusters;
    }

    private int endOfCluster(int start, Predicate<Cluster> acceptable) {
        int end = start + 1;
        long valueCount = 0;
        for (int i = start; i < list.size() && list.get(i).hasAtMost(MAX_CLUSTER_VALUES - valueCount); i++) {
            valueCount += list.get(i).high() - list.get(i).low() + 1;
            List<Case> run = list.subList(start, i + 1);
            if (run.size() >= MIN_CLUSTER_CASES && acceptable.test(new Cluster(run, valueCount))) {
                end = i + 1;
            }
        }
        return end;
    }

    /** All the cases as one cluster, which they must be small enough for. */
    public Cluster asCluster() {
        long valueCount = 0;
        for (Case each : list) {
            valueCount += each.high() - each.low() + 1;
        }
        return new Cluster(list, valueCount);
    }
}

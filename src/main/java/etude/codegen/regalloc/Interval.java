package etude.codegen.regalloc;

import java.util.List;

/** The points from {@link #from()} up to but not including {@link #to()}. */
interface Interval {
    int from();

    int to();

    /** The index of the first interval that ends after the point, among sorted, disjoint intervals. */
    static int search(List<? extends Interval> intervals, int point) {
        int low = 0;
        int high = intervals.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (intervals.get(middle).to() <= point) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /**
     * Whether any of the intervals, which are sorted and disjoint, contains a point from {@code from} up to {@code to}.
     */
    static boolean overlap(List<? extends Interval> intervals, int from, int to) {
        int index = search(intervals, from);
        return index < intervals.size() && intervals.get(index).from() < to;
    }
}

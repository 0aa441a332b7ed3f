package etude.codegen.regalloc;

/** Consecutive points of a live range, from {@code from} up to but not including {@code to}. */
record Segment(LiveRange range, int from, int to) implements Interval {}

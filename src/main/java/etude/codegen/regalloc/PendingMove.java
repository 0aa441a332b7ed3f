package etude.codegen.regalloc;

import etude.codegen.machine.Location;

/**
 * A move that must be made just before a program point, and has not been put in order yet. All the moves of one point
 * form a {@link ParallelMove}. Moves on the edge that a jump follows belong to the jump's late point, which has no
 * others.
 */
record PendingMove(int point, LiveRange range, Location from, Location to) implements Comparable<PendingMove> {
    @Override
    public int compareTo(PendingMove other) {
        return Integer.compare(point, other.point);
    }
}

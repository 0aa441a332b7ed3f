package etude.codegen.regalloc;

import etude.codegen.machine.Location;

/**
 * A move of a value on the way into a point. All those of one point happen at once. The late half of a jump, where
 * nothing else moves, stands for the edge that the jump follows.
 */
record Transfer(int point, LiveRange range, Location from, Location to) implements Comparable<Transfer> {
    @Override
    public int compareTo(Transfer other) {
        return Integer.compare(point, other.point);
    }
}

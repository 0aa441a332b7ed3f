package etude.codegen.regalloc;

import etude.codegen.regalloc.Constraints.Affinity;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Coalescing: joins live ranges that a move connects into one bundle, so that they get the same register and the move
 * disappears.
 *
 * <p>It takes the most frequent moves first, and joins two bundles whenever they do not interfere. This is aggressive
 * coalescing. A graph-colouring allocator has to be conservative, because a joined range may fit no register, but here
 * the {@link LiveRangeSplitter} can split such a bundle again.
 */
final class Coalescer {
    /**
     * Joining takes time that grows with the bundle. Beyond this many segments, the allocator relies on register hints
     * instead.
     */
    private static final int MAX_SEGMENTS = 1000;

    /** For each value, the segments of its bundle in order. The values of a bundle share one list. */
    private final ArrayList<List<Segment>> groups = new ArrayList<>();

    private Coalescer(List<LiveRange> ranges) {
        for (LiveRange range : ranges) {
            groups.add(range.segments);
        }
    }

    /** Returns the bundles. A value that is spilled everywhere gets one with uses but no segments. */
    static List<Bundle> bundle(List<LiveRange> ranges, List<Affinity> affinities) {
        Coalescer coalescer = new Coalescer(ranges);
        Collections.sort(affinities);
        for (Affinity affinity : affinities) {
            if (canJoin(affinity.source()) && canJoin(affinity.target())) {
                coalescer.join(coalescer.groupOf(affinity.source()), coalescer.groupOf(affinity.target()));
            }
        }
        return coalescer.bundles(ranges);
    }

    // The values of a bundle share one spill slot, but a constant is rematerialized and has none.
    private static boolean canJoin(LiveRange range) {
        return !range.segments.isEmpty() && !range.isConstant();
    }

    private List<Segment> groupOf(LiveRange range) {
        return groups.get(range.value.id());
    }

    private void join(List<Segment> first, List<Segment> second) {
        List<Segment> smaller = first.size() < second.size() ? first : second;
        List<Segment> larger = first.size() < second.size() ? second : first;
        if (smaller.size() + larger.size() > MAX_SEGMENTS) {
            return;
        }
        for (Segment segment : smaller) {
            if (Interval.overlap(larger, segment.from(), segment.to())) {
                return;
            }
        }
        LiveRange member = larger.get(0).range();
        if (larger.size() == member.segments.size()) {
            // Until now the bundle was one range, whose own list must stay as it is.
            larger = new ArrayList<>(larger);
            groups.set(member.value.id(), larger);
        }
        for (Segment segment : smaller) {
            larger.add(Interval.search(larger, segment.from()), segment);
            groups.set(segment.range().value.id(), larger);
        }
    }

    private List<Bundle> bundles(List<LiveRange> ranges) {
        List<Bundle> bundles = new ArrayList<>();
        for (LiveRange range : ranges) {
            List<Segment> group = groupOf(range);
            boolean leadsGroup = !group.isEmpty() && group.get(0).range() == range;
            if (leadsGroup || range.isSpilledEverywhere) {
                List<Use> uses = range.isSpilledEverywhere ? range.uses : usesOf(group);
                Collections.sort(uses);
                bundles.add(Bundle.of(group, uses, range.value.registerClass()));
            }
        }
        return bundles;
    }

    private static List<Use> usesOf(List<Segment> group) {
        List<Use> uses = new ArrayList<>();
        for (Segment segment : group) {
            if (segment.from() == segment.range().start) {
                uses.addAll(segment.range().uses);
            }
        }
        return uses;
    }
}

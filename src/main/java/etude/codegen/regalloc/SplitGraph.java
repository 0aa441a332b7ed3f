package etude.codegen.regalloc;

import etude.codegen.machine.MachineBlock;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * Finds where to split a bundle. It separates the uses from the blocked points, at which the bundle cannot have a
 * register, and it does so where the spills and reloads will run least often.
 *
 * <ol>
 *   <li>The bundle becomes a graph. A node is a run of points within one block that is blocked, used or idle. A link
 *       joins two nodes if control passes from one to the other, and its weight is the cost of a move there.
 *   <li>Nodes are merged into regions along the heaviest links first, as in Kruskal's algorithm for a spanning tree,
 *       except that a used region never merges with a blocked one. The links that are left over are the split points.
 *   <li>A used region becomes a bundle if its uses gain more than its moves cost. All the rest becomes one more bundle.
 * </ol>
 *
 * <p>So a value that a hot loop does not use is spilled before the loop, and a value that the loop does use is spilled
 * and reloaded only around a rare call inside it. The best split would be a minimum cut of the graph. This method
 * approximates one in nearly linear time.
 */
final class SplitGraph {
    /** Sums of frequencies that should be equal differ by rounding. */
    private static final double MARGIN = 1.001;

    private enum Kind {
        BLOCKED,
        USED,
        IDLE
    }

    /** A run of consecutive points of the bundle. The root of each union-find tree also stands for its whole region. */
    private static final class Node {
        final LiveRange range;
        final int from;

        /** Its uses are those of the bundle from the first of these indices up to the second. */
        final int firstUse;

        int endOfUses;
        int to;
        Kind kind;
        Node parent = this;
        double reads;
        double writes;
        double entries;
        double exits;

        @Nullable
        Part part;

        Node(LiveRange range, int from, Kind kind, int firstUse) {
            this.range = range;
            this.from = from;
            this.kind = kind;
            this.firstUse = firstUse;
        }

        Node region() {
            Node node = this;
            while (node.parent != node) {
                node.parent = node.parent.parent;
                node = node.parent;
            }
            return node;
        }

        // Each entry into the region costs a reload. An exit costs a spill store only if the region has written
        // something.
        boolean deservesRegister() {
            return kind == Kind.USED && reads + writes > MARGIN * (entries + Math.min(exits, writes));
        }
    }

    /**
     * Among links of equal weight, those at a blocked node come first. Idle nodes then join it and hold no register.
     */
    private record Link(Node from, Node to, double frequency, double weight, boolean touchesBlocked)
            implements Comparable<Link> {
        @Override
        public int compareTo(Link other) {
            int order = Double.compare(other.weight, weight);
            return order != 0 ? order : Boolean.compare(other.touchesBlocked, touchesBlocked);
        }
    }

    private record Part(List<Segment> segments, List<Use> uses) {
        Part() {
            this(new ArrayList<>(), new ArrayList<>());
        }

        void add(Node node, Bundle bundle) {
            int from = node.from;
            int last = segments.size() - 1;
            if (last >= 0
                    && segments.get(last).range() == node.range
                    && segments.get(last).to() == from) {
                from = segments.remove(last).from();
            }
            segments.add(new Segment(node.range, from, node.to));
            for (int i = node.firstUse; i < node.endOfUses; i++) {
                uses.add(bundle.uses.get(i));
            }
        }
    }

    private final Bundle bundle;
    private final ProgramPoints points;
    private final IntPredicate isBlocked;
    private final ArrayList<Node> nodes = new ArrayList<>();
    private final ArrayList<Link> links = new ArrayList<>();
    private int nextUse;
    private boolean hasUsedNode;

    SplitGraph(Bundle bundle, ProgramPoints points, IntPredicate isBlocked) {
        this.bundle = bundle;
        this.points = points;
        this.isBlocked = isBlocked;
    }

    /** The parts, or none if the bundle is blocked nowhere or no region deserves a register. */
    List<Bundle> split() {
        for (Segment segment : bundle.segments) {
            for (int from = segment.from(); from < segment.to(); from = ProgramPoints.nextSplitPoint(from)) {
                addStep(segment.range(), from, Math.min(segment.to(), ProgramPoints.nextSplitPoint(from)));
            }
        }
        if (!hasUsedNode) {
            return List.of();
        }
        linkBlocks();
        growRegions();
        return collectParts();
    }

    /** Adds points that cannot be split apart. They extend the last node if they are of the same kind. */
    private void addStep(LiveRange range, int from, int to) {
        int firstUse = nextUse;
        Kind kind = Kind.IDLE;
        for (; nextUse < bundle.uses.size() && bundle.uses.get(nextUse).point < to; nextUse++) {
            kind = bundle.uses.get(nextUse).cost > 0 ? Kind.USED : kind;
        }
        if (isBlocked.test(from) || (to - 1 > from && isBlocked.test(to - 1))) {
            kind = Kind.BLOCKED;
        }
        Node node = nodeFor(range, from, kind, firstUse);
        node.to = to;
        node.endOfUses = nextUse;
        hasUsedNode |= kind == Kind.USED;
        for (int i = firstUse; i < nextUse; i++) {
            Use use = bundle.uses.get(i);
            node.reads += use.isWrite ? 0 : use.cost;
            node.writes += use.isWrite ? use.cost : 0;
        }
    }

    private Node nodeFor(LiveRange range, int from, Kind kind, int firstUse) {
        Node previous = nodes.isEmpty() ? null : nodes.get(nodes.size() - 1);
        if (previous != null && (previous.to != from || points.isBoundary(from))) {
            previous = null;
        }
        if (previous != null && previous.range == range && previous.kind == kind) {
            return previous;
        }
        Node node = new Node(range, from, kind, firstUse);
        nodes.add(node);
        if (previous != null) {
            link(previous, node, points.blockAt(from));
        }
        return node;
    }

    private void linkBlocks() {
        Map<Integer, Node> byEnd = new HashMap<>();
        for (Node node : nodes) {
            if (points.isBoundary(node.to)) {
                byEnd.put(node.to, node);
            }
        }
        for (Node node : nodes) {
            if (!points.isBoundary(node.from)) {
                continue;
            }
            MachineBlock block = points.blockAt(node.from);
            for (MachineBlock predecessor : block.predecessors()) {
                Node source = byEnd.get(points.end(predecessor));
                if (source != null) {
                    link(source, node, predecessor.successors().size() == 1 ? predecessor : block);
                }
            }
        }
    }

    private void link(Node from, Node to, MachineBlock site) {
        boolean touchesBlocked = from.kind == Kind.BLOCKED || to.kind == Kind.BLOCKED;
        links.add(new Link(from, to, site.frequency(), site.moveCost(), touchesBlocked));
    }

    private void growRegions() {
        Collections.sort(links);
        for (Link link : links) {
            Node a = link.from().region();
            Node b = link.to().region();
            if (a == b) {
                continue;
            }
            if (a.kind == b.kind || b.kind == Kind.IDLE) {
                merge(b, a);
            } else if (a.kind == Kind.IDLE) {
                merge(a, b);
            } else {
                a.exits += link.frequency();
                b.entries += link.frequency();
            }
        }
    }

    private static void merge(Node region, Node into) {
        region.parent = into;
        into.reads += region.reads;
        into.writes += region.writes;
        into.entries += region.entries;
        into.exits += region.exits;
    }

    private List<Bundle> collectParts() {
        List<Part> parts = new ArrayList<>();
        Part rest = new Part();
        for (Node node : nodes) {
            Node region = node.region();
            if (!region.deservesRegister()) {
                rest.add(node, bundle);
                continue;
            }
            if (region.part == null) {
                region.part = new Part();
                parts.add(region.part);
            }
            region.part.add(node, bundle);
        }
        if (parts.isEmpty() || rest.segments().isEmpty()) {
            return List.of();
        }
        parts.add(rest);
        List<Bundle> bundles = new ArrayList<>();
        for (Part part : parts) {
            bundles.add(bundle.part(part.segments(), part.uses()));
        }
        return bundles;
    }
}

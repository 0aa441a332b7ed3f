package etude.opt.scalar;

import etude.ir.Arithmetic;
import etude.ir.Block;
import etude.ir.Cases;
import etude.ir.Cases.Case;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Remark;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.ValueRange;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * Switch formation replaces a chain or a tree of branches that compare one integer, the subject, with constants by one
 * switch. Uh and Whalley, "Effectively Exploiting Indirect Jumps", 1999.
 *
 * <pre>
 *        branch x == 1, a, next
 * next:  branch 3 &lt;= x &amp; x &lt;= 5, b, last     =&gt;     switch x, d, 1: a, 3..5: b, 7: c
 * last:  branch x == 7, c, d
 * </pre>
 *
 * <ol>
 *   <li>A region starts at any such branch. It takes in each block that only tests the subject, and that can be reached
 *       from the region alone.
 *   <li>The constants cut the integers into intervals, within which no comparison changes its answer.
 *   <li>Running the region on one integer of each interval shows by which edge the whole interval leaves. So of two
 *       equal labels the first wins, as it did before.
 * </ol>
 */
public final class SwitchFormation {
    /** Step 3 takes time that is quadratic in this. A longer chain becomes a chain of switches. */
    private static final int MAX_REGION_BLOCKS = 256;

    /** How deeply {@code and}, {@code or} and {@code not} may be nested in a condition. */
    private static final int MAX_CONDITION_DEPTH = 4;

    /** The integers from {@code low} to {@code high}, which all leave the region by the same edge. */
    private record Interval(long low, long high, Edge exit) {}

    private final Block head;
    private final Value subject;
    private final List<Block> region = new ArrayList<>();

    /** The blocks of the region other than its head. */
    private final Set<Block> inner = new HashSet<>();

    private SwitchFormation(Block head, Value subject) {
        this.head = head;
        this.subject = subject;
    }

    public static void run(Program program) {
        for (Function function : program.functions()) {
            if (function.blocks().size() >= Cases.MIN_CLUSTER_CASES) {
                run(function, program.remarks());
            }
        }
    }

    private static void run(Function function, List<Remark> remarks) {
        ControlFlow flow = new ControlFlow(function);
        Set<Block> visited = new HashSet<>();
        boolean changed = false;
        for (Block block : flow.order()) {
            Value subject = visited.contains(block) ? null : subjectOf(block);
            if (subject != null) {
                SwitchFormation formation = new SwitchFormation(block, subject);
                formation.growRegion(flow);
                visited.addAll(formation.inner);
                changed |= formation.tryToReplace(remarks);
            }
        }
        if (changed) {
            Tidy.up(function);
            DeadCodeElimination.run(function);
        }
    }

    /** A branch with a hint stays, since a switch has no place for the hint. */
    private static @Nullable Value subjectOf(Block block) {
        Instruction terminator = block.terminator();
        return terminator.is(Opcode.BRANCH) && terminator.hint() == null
                ? subjectOf(terminator.operand(0), MAX_CONDITION_DEPTH)
                : null;
    }

    /** The integer that a condition compares with constants, or null if the condition does anything else. */
    private static @Nullable Value subjectOf(Value condition, int depth) {
        if (!(condition instanceof Instruction test) || test.type() != Primitive.BOOL || depth < 0) {
            return null;
        }
        if (test.opcode().isComparison()) {
            boolean fits = test.operand(0).type().isInteger() && test.operand(1) instanceof Constant.Int;
            return fits ? test.operand(0) : null;
        }
        return switch (test.opcode()) {
            case NOT -> subjectOf(test.operand(0), depth - 1);
            case AND, OR -> {
                Value left = subjectOf(test.operand(0), depth - 1);
                yield left != null && left.equals(subjectOf(test.operand(1), depth - 1)) ? left : null;
            }
            default -> null;
        };
    }

    private void growRegion(ControlFlow flow) {
        Map<Block, Integer> edgesFromRegion = new HashMap<>();
        region.add(head);
        for (int i = 0; i < region.size(); i++) {
            for (Edge edge : region.get(i).edges()) {
                Block target = edge.target();
                int count = edgesFromRegion.getOrDefault(target, 0) + 1;
                edgesFromRegion.put(target, count);
                if (count == flow.incoming(target).size() && region.size() < MAX_REGION_BLOCKS && onlyTests(target)) {
                    region.add(target);
                    inner.add(target);
                }
            }
        }
    }

    private boolean onlyTests(Block block) {
        for (Instruction instruction : block.body()) {
            if (!subject.equals(subjectOf(instruction, MAX_CONDITION_DEPTH))) {
                return false;
            }
        }
        return block.parameters().isEmpty() && subject.equals(subjectOf(block));
    }

    private boolean tryToReplace(List<Remark> remarks) {
        if (region.size() < Cases.MIN_CLUSTER_CASES) {
            return false;
        }
        List<Interval> intervals = intervals();
        List<Edge> exits = new ArrayList<>(List.of(widest(intervals).exit()));
        List<Case> list = new ArrayList<>();
        for (Interval interval : intervals) {
            int edge = indexAmong(exits, interval.exit());
            if (edge != Cases.DEFAULT) {
                list.add(new Case(interval.low(), interval.high(), edge));
            }
        }
        if (list.size() < Cases.MIN_CLUSTER_CASES) {
            return false;
        }
        Cases cases = new Cases(list);
        replace(cases, exits);
        remarks.add(new Remark("switches", head.terminator().span(), true, describe(cases)));
        return true;
    }

    /** All the values of the subject's type, in ascending order. Neighbours leave by different edges. */
    private List<Interval> intervals() {
        ValueRange all = ValueRange.of(subject.type());
        // An unsigned comparison also changes its answer at zero.
        NavigableSet<Long> starts = new TreeSet<>(List.of(all.min(), 0L));
        for (Block block : region) {
            addStarts(block.terminator().operand(0), starts);
        }
        List<Interval> intervals = new ArrayList<>();
        long low = all.min();
        Edge exit = exitOf(low);
        for (long start : starts) {
            Edge next = exitOf(start);
            if (!areAlike(exit, next)) {
                intervals.add(new Interval(low, start - 1, exit));
                low = start;
                exit = next;
            }
        }
        intervals.add(new Interval(low, all.max(), exit));
        return intervals;
    }

    private static void addStarts(Value condition, Set<Long> starts) {
        for (Value operand : ((Instruction) condition).operands()) {
            if (operand.type() == Primitive.BOOL) {
                addStarts(operand, starts);
            } else if (operand instanceof Constant.Int constant) {
                starts.add(constant.value());
                starts.add(Arithmetic.wrap(constant.type(), constant.value() + 1));
            }
        }
    }

    private Edge exitOf(long value) {
        Block block = head;
        while (true) {
            Instruction branch = block.terminator();
            Edge edge = branch.edge(holds(branch.operand(0), value) ? 0 : 1);
            if (!inner.contains(edge.target())) {
                return edge;
            }
            block = edge.target();
        }
    }

    private boolean holds(Value condition, long value) {
        Instruction test = (Instruction) condition;
        return switch (test.opcode()) {
            case NOT -> !holds(test.operand(0), value);
            case AND -> holds(test.operand(0), value) && holds(test.operand(1), value);
            case OR -> holds(test.operand(0), value) || holds(test.operand(1), value);
            default -> {
                Constant.Int constant = (Constant.Int) test.operand(1);
                yield Arithmetic.binary(test.opcode(), constant.type(), value, constant.value()) != 0;
            }
        };
    }

    private static boolean areAlike(Edge a, Edge b) {
        return a.target().equals(b.target()) && a.arguments().equals(b.arguments());
    }

    private static Interval widest(List<Interval> intervals) {
        Interval widest = intervals.get(0);
        for (Interval each : intervals) {
            if (Long.compareUnsigned(each.high() - each.low(), widest.high() - widest.low()) > 0) {
                widest = each;
            }
        }
        return widest;
    }

    /** The index of an edge like this one, which is added if there is none. */
    private static int indexAmong(List<Edge> edges, Edge edge) {
        for (int i = 0; i < edges.size(); i++) {
            if (areAlike(edges.get(i), edge)) {
                return i;
            }
        }
        edges.add(edge);
        return edges.size() - 1;
    }

    // The comparisons move to the head, since code beyond the region may use some of them. The others are dead.
    private void replace(Cases cases, List<Edge> exits) {
        Emitter emitter = new Emitter(head, head.removeTerminator().span());
        for (Block block : region.subList(1, region.size())) {
            block.body().forEach(emitter::append);
        }
        emitter.switchOn(subject, cases, exits);
    }

    private static String describe(Cases cases) {
        List<Cases> clusters = cases.clusters(Cases.Cluster::isDense);
        int count = cases.list().size();
        if (clusters.size() == 1) {
            return "compiled to a jump table of " + count + " cases";
        }
        return "compiled to a binary search among " + count + " cases"
                + (clusters.size() < count ? ", with jump tables for those that lie close together" : "");
    }
}

package etude.front.check;

import etude.front.report.Reporter;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * Follows a checker through one function, knows whether control can get to where it is, and warns of the first
 * statement of each piece of code that cannot run. It also knows the loops that are open.
 */
public final class Reachability {
    /** The state at one place in the code: reachable, or cut off by some construct. */
    public static final class Point {
        private final @Nullable Span cutOffBy;
        private boolean isReported;

        private Point(@Nullable Span cutOffBy) {
            this.cutOffBy = cutOffBy;
        }
    }

    private static final class Loop {
        private final Point entry;
        private boolean hasBreak;

        Loop(Point entry) {
            this.entry = entry;
        }
    }

    private final Reporter reporter;
    private final Deque<Loop> loops = new ArrayDeque<>();
    private Point here = new Point(null);

    public Reachability(Reporter reporter) {
        this.reporter = reporter;
    }

    public Point here() {
        return here;
    }

    public boolean isReachable() {
        return here.cutOffBy == null;
    }

    /** Goes back to an earlier point, to follow another path from it. */
    public void resume(Point point) {
        here = point;
    }

    /** Joins this path with one that ended at {@code other}, at the end of {@code construct}. */
    public void merge(Point other, Span construct) {
        if (other.cutOffBy == null) {
            here = other;
        } else if (!isReachable() && !here.equals(other)) {
            here = new Point(construct);
        }
    }

    public void statement(Span span) {
        if (here.cutOffBy != null && !here.isReported) {
            reporter.report(CommonErrors.unreachable(span, here.cutOffBy, "control never gets past this"));
            here.isReported = true;
        }
    }

    /** Warns of the branch that a condition rules out, which always has this {@code value}. */
    public void constantCondition(Node condition, boolean value, Node ifTrue, @Nullable Node ifFalse) {
        Node skipped = value ? ifFalse : ifTrue;
        if (skipped != null && isReachable()) {
            reporter.report(CommonErrors.neverChosen(skipped.span(), condition.span(), value));
        }
    }

    /** Notes a {@code return} or a {@code continue}. */
    public void jump(Span span) {
        if (isReachable()) {
            here = new Point(span);
        }
    }

    public boolean isInLoop() {
        return !loops.isEmpty();
    }

    public void enterLoop() {
        loops.push(new Loop(here));
    }

    public void breakLoop(Span span) {
        loops.element().hasBreak = true;
        jump(span);
    }

    /** Ends a loop. One whose condition is always true can be left only by a {@code break}. */
    public void leaveLoop(Span loopSpan, boolean isAlwaysTrue) {
        Loop loop = loops.pop();
        here = loop.entry;
        if (isAlwaysTrue && !loop.hasBreak) {
            jump(loopSpan);
        }
    }
}

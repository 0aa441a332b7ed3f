package etude.front.k0.check;

import etude.front.check.Binding;
import etude.front.check.Reachability;
import etude.front.recovery.Reporter;
import etude.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Follows the checker through one function, and knows what holds on every path to where it is: which locals have been
 * assigned, and which variables are not null.
 *
 * <p>One pass in the order of the text is enough. A path around a loop can only add to the assigned variables, and a
 * loop starts by forgetting what it knows of each variable that it assigns.
 */
final class FlowAnalysis {
    /**
     * What holds at one place.
     *
     * @param jumps how many jumps cut this place off; 0 if it can be reached. Counting them lets unreachable code have
     *     smart casts of its own
     */
    record State(int jumps, VariableSet assigned, VariableSet nonNull, Reachability.Point point) {
        State withNonNull(VariableSet variables) {
            return new State(jumps, assigned, variables, point);
        }
    }

    /** The states after a condition. */
    record Outcomes(State ifTrue, State ifFalse) {
        Outcomes swapped() {
            return new Outcomes(ifFalse, ifTrue);
        }
    }

    /** The states at the jumps in the body of a loop. */
    record Loop(List<State> breaks, List<State> continues) {}

    private final Reachability lint;
    private final K0Annotations findings;
    private final Deque<Loop> loops = new ArrayDeque<>();
    private final Map<Binding<K0Type>, Integer> assignments = new HashMap<>();
    private State here;

    FlowAnalysis(Reporter reporter, K0Annotations findings) {
        this.lint = new Reachability(reporter);
        this.findings = findings;
        this.here = new State(0, VariableSet.EMPTY, VariableSet.EMPTY, lint.here());
    }

    State here() {
        return here;
    }

    boolean isReachable() {
        return here.jumps() == 0;
    }

    /** Goes back to an earlier place, to follow another path from it. */
    void resume(State state) {
        here = state;
    }

    /** Joins this path with one that ended in {@code other}, at the end of {@code construct}. */
    void merge(State other, Span construct) {
        if (other.jumps() < here.jumps()) {
            here = other;
        } else if (other.jumps() == here.jumps()) {
            lint.resume(here.point());
            lint.merge(other.point(), construct);
            here = new State(
                    here.jumps(),
                    here.assigned().intersection(other.assigned()),
                    here.nonNull().intersection(other.nonNull()),
                    lint.here());
        }
    }

    void merge(List<State> others, Span construct) {
        for (State other : others) {
            merge(other, construct);
        }
    }

    /** Warns of a statement that starts a stretch of unreachable code. */
    void statement(Span span) {
        lint.resume(here.point());
        lint.statement(span);
    }

    void jump(Span span) {
        lint.resume(here.point());
        lint.jump(span);
        here = new State(here.jumps() + 1, here.assigned(), here.nonNull(), lint.here());
    }

    void enterLoop() {
        loops.push(new Loop(new ArrayList<>(), new ArrayList<>()));
    }

    @Nullable
    Loop innermostLoop() {
        return loops.peek();
    }

    Loop leaveLoop() {
        return loops.pop();
    }

    boolean isAssigned(Binding<K0Type> variable) {
        Role role = findings.role(variable);
        return (role != Role.LOCAL_VAL && role != Role.LOCAL_VAR)
                || !isReachable()
                || here.assigned().contains(variable);
    }

    /** Notes an initializer, which says nothing about null. */
    void initialize(Binding<K0Type> variable) {
        here = new State(here.jumps(), here.assigned().union(VariableSet.of(variable)), here.nonNull(), here.point());
    }

    void assign(Binding<K0Type> variable, K0Type value) {
        initialize(variable);
        assignments.merge(variable, 1, Integer::sum);
        if (value.isNullable()) {
            forget(VariableSet.of(variable));
        } else {
            here = assumingNonNull(variable);
        }
    }

    /** How many assignments to a variable the text has had so far. */
    int assignmentCount(@Nullable Binding<K0Type> variable) {
        return assignments.getOrDefault(variable, 0);
    }

    /** The type that a variable has here. */
    K0Type typeOf(Binding<K0Type> variable) {
        return here.nonNull().contains(variable) ? variable.type().base() : variable.type();
    }

    /** This state, with the fact that a variable is not null if that can be relied on. Any call may change a global. */
    State assumingNonNull(@Nullable Binding<K0Type> variable) {
        if (variable == null
                || !(variable.type() instanceof K0Type.OrNull)
                || findings.role(variable) == Role.GLOBAL_VAR) {
            return here;
        }
        return here.withNonNull(here.nonNull().union(VariableSet.of(variable)));
    }

    boolean hasSmartCasts() {
        return !here.nonNull().isEmpty();
    }

    void forget(VariableSet variables) {
        here = here.withNonNull(here.nonNull().minus(variables));
    }
}

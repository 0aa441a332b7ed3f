package etude.front.k0.check;

import etude.front.check.Binding;
import etude.front.check.Reachability;
import etude.front.report.Reporter;
import etude.source.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Definite assignment analysis and smart casts for one function. This is a forward data-flow analysis that runs
 * together with the checker. It tracks two facts that must hold on every path: which local variables have been
 * assigned, and which variables are not null.
 *
 * <p>One pass in source order is enough, with no iteration to a fixed point. The back edge of a loop can only add
 * assigned variables, and a loop starts by dropping the smart casts of the variables that it assigns.
 */
final class FlowAnalysis {
    /**
     * The data-flow facts at one program point.
     *
     * @param jumps the number of jumps that make this point unreachable, so 0 if it is reachable. Counting them lets
     *     unreachable code have its own smart casts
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

    private final Reachability reachability;
    private final K0Annotations annotations;
    private final Deque<Loop> loops = new ArrayDeque<>();
    private final Map<Binding<K0Type>, Integer> assignments = new HashMap<>();
    private State here;

    FlowAnalysis(Reporter reporter, K0Annotations annotations) {
        this.reachability = new Reachability(reporter);
        this.annotations = annotations;
        this.here = new State(0, VariableSet.EMPTY, VariableSet.EMPTY, reachability.here());
    }

    State here() {
        return here;
    }

    boolean isReachable() {
        return here.jumps() == 0;
    }

    /** Restores an earlier state, to analyse another path from that point. */
    void resume(State state) {
        here = state;
    }

    /** The meet operation: merges the current state with {@code other} at the join point after {@code construct}. */
    void merge(State other, Span construct) {
        if (other.jumps() < here.jumps()) {
            here = other;
        } else if (other.jumps() == here.jumps()) {
            reachability.resume(here.point());
            reachability.merge(other.point(), construct);
            here = new State(
                    here.jumps(),
                    here.assigned().intersection(other.assigned()),
                    here.nonNull().intersection(other.nonNull()),
                    reachability.here());
        }
    }

    void merge(List<State> others, Span construct) {
        for (State other : others) {
            merge(other, construct);
        }
    }

    /** Warns about a statement if it is the first of a sequence of unreachable statements. */
    void statement(Span span) {
        reachability.resume(here.point());
        reachability.statement(span);
    }

    void jump(Span span) {
        reachability.resume(here.point());
        reachability.jump(span);
        here = new State(here.jumps() + 1, here.assigned(), here.nonNull(), reachability.here());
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

    boolean isDefinitelyAssigned(Binding<K0Type> variable) {
        VariableKind kind = annotations.kind(variable);
        return (kind != VariableKind.LOCAL_VAL && kind != VariableKind.LOCAL_VAR)
                || !isReachable()
                || here.assigned().contains(variable);
    }

    /** Marks a variable as assigned. An initializer does not cause a smart cast. */
    void initialize(Binding<K0Type> variable) {
        here = new State(here.jumps(), here.assigned().union(VariableSet.of(variable)), here.nonNull(), here.point());
    }

    void assign(Binding<K0Type> variable, K0Type value) {
        initialize(variable);
        assignments.merge(variable, 1, Integer::sum);
        if (value.isNullable()) {
            dropSmartCasts(VariableSet.of(variable));
        } else {
            here = assumingNonNull(variable);
        }
    }

    /** The number of assignments to a variable that the checker has seen so far. */
    int assignmentCount(@Nullable Binding<K0Type> variable) {
        return assignments.getOrDefault(variable, 0);
    }

    /** The type of a variable at this point, after smart casts. */
    K0Type typeOf(Binding<K0Type> variable) {
        return here.nonNull().contains(variable) ? variable.type().base() : variable.type();
    }

    /**
     * The current state with a smart cast for a variable. A global {@code var} gets none, because any call may change
     * it.
     */
    State assumingNonNull(@Nullable Binding<K0Type> variable) {
        if (variable == null
                || !(variable.type() instanceof K0Type.OrNull)
                || annotations.kind(variable) == VariableKind.GLOBAL_VAR) {
            return here;
        }
        return here.withNonNull(here.nonNull().union(VariableSet.of(variable)));
    }

    boolean hasSmartCasts() {
        return !here.nonNull().isEmpty();
    }

    void dropSmartCasts(VariableSet variables) {
        here = here.withNonNull(here.nonNull().minus(variables));
    }
}

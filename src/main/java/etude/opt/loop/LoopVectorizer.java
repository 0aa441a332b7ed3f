package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Remark;
import etude.ir.Value;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.Loop;
import etude.ir.analysis.LoopReduction;
import etude.ir.analysis.PointsToAnalysis;
import etude.ir.analysis.Polynomial;
import etude.ir.analysis.TripCount;
import etude.ir.build.Emitter;
import etude.ir.build.GrowthBudget;
import etude.ir.build.Tidy;
import etude.opt.scalar.AlgebraicSimplification;
import etude.opt.scalar.ControlFlowCleanUp;
import etude.opt.scalar.DeadCodeElimination;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Loop vectorization: runs several iterations of an innermost loop at once, one in each lane of a vector. Allen and
 * Kennedy, "Automatic Translation of FORTRAN Programs to Vector Form", 1987.
 *
 * <p>{@link VectorPlan} decides whether a loop qualifies, and {@link VectorBody} translates its body. This class puts the
 * vector loops in front of the original, which stays as it is and does the iterations that are left over:
 *
 * <pre>
 * if the processor has vectors, there are 4 iterations, and no accesses conflict {
 *     while 16 iterations are left { body; body; body; body }
 *     while 4 iterations are left { body }
 *     combine the lanes of each reduction
 * }
 * the original loop, from where the vector loops stopped
 * </pre>
 *
 * <p>Each lane computes what the original iteration would, so floating-point results are the same bit for bit.
 */
public final class LoopVectorizer {
    private static final String NAME = "vectorize";

    /** The largest loop that is vectorized, in instructions. */
    private static final int MAX_SIZE = 150;

    /** Where the vector loops are: the number of the next iteration, and one vector for each reduction. */
    private record State(Value iteration, List<Value> accumulators) {
        static State of(List<? extends Value> values) {
            return new State(values.get(0), List.copyOf(values.subList(1, values.size())));
        }

        List<Value> values() {
            List<Value> values = new ArrayList<>(List.of(iteration));
            values.addAll(accumulators);
            return values;
        }
    }

    private final VectorPlan plan;
    private final List<LoopReduction> reductions;
    private final LoopGuard guard;
    private final Emitter emitter;
    private final Span span;

    private LoopVectorizer(VectorPlan plan) {
        this.plan = plan;
        reductions = plan.reductions();
        guard = new LoopGuard(plan.variables());
        emitter = guard.emitter();
        span = emitter.span();
    }

    public static void run(Program program) {
        List<Function> functions = ArrayLoops.candidatesIn(program);
        if (functions.isEmpty()) {
            return;
        }
        GrowthBudget budget = new GrowthBudget(program);
        PointsToAnalysis pointsTo = new PointsToAnalysis(program);
        for (Function function : functions) {
            if (vectorizeLoops(function, pointsTo, program.remarks(), budget)) {
                Tidy.up(function);
                AlgebraicSimplification.run(function);
                ControlFlowCleanUp.run(function);
                DeadCodeElimination.run(function);
            }
        }
    }

    private static boolean vectorizeLoops(
            Function function, PointsToAnalysis pointsTo, List<Remark> remarks, GrowthBudget budget) {
        ArrayLoops loops = ArrayLoops.of(function);
        boolean changed = false;
        for (Loop loop : loops.innermost()) {
            InductionVariables variables = InductionVariables.of(loop, loops.all());
            if (variables != null && !LoopGuard.isFallback(variables)) {
                Remark remark = tryToVectorize(variables, pointsTo, budget);
                remarks.add(remark);
                changed |= remark.isApplied();
            }
        }
        return changed;
    }

    private static Remark tryToVectorize(InductionVariables variables, PointsToAnalysis pointsTo, GrowthBudget budget) {
        Span span = variables.loop().header().terminator().span();
        int size = variables.loop().instructions().size();
        try {
            NotVectorizable.unless(size <= MAX_SIZE && budget.isLeft(), "the loop is too large");
            VectorPlan plan = new VectorPlan(variables, pointsTo);
            new LoopVectorizer(plan).vectorize();
            budget.spend(2 * size * (plan.unrolling() + 1));
            return new Remark(NAME, span, true, "vectorized, " + plan.lanes() + " wide");
        } catch (NotVectorizable obstacle) {
            return new Remark(NAME, span, false, "not vectorized: " + obstacle.getMessage());
        }
    }

    private void vectorize() {
        // This test comes first, so that a short loop pays for no other.
        TripCount count = plan.tripCount();
        guard.require(Opcode.GE, count.distance(), count.stride().times(plan.lanes() - 1));
        guard.require(emitter.hasVectors());
        Polynomial trips = guard.requireTripCount(count);
        requireSafeAccesses(trips.plus(-1));
        Value tripCount = guard.valueOf(trips);
        VectorInvariants invariants = new VectorInvariants(plan, guard);

        State state = new State(
                Constant.i64(0), reductions.stream().map(this::neutralVector).toList());
        if (plan.unrolling() > 1) {
            state = writeLoop(state, plan.unrolling(), tripCount, invariants);
        }
        resumeOriginal(writeLoop(state, 1, tripCount, invariants), invariants);
    }

    private void requireSafeAccesses(Polynomial last) {
        for (ArrayAccess access : plan.accesses()) {
            // The vector loop also touches the elements that the original skips.
            if (plan.isConditional(access)) {
                guard.requireInBounds(access.index(), 0, last, guard.lengthOf(access.array()));
            }
        }
        Set<List<Object>> tested = new HashSet<>();
        for (VectorPlan.Dependence dependence : plan.dependences()) {
            Value first = guard.hoist(dependence.first().array());
            Value second = guard.hoist(dependence.second().array());
            Polynomial distance = dependence.distance();
            if (distance == null || tested.add(List.of(first, second, distance))) {
                guard.require(emitter.binary(
                        Opcode.OR, emitter.binary(Opcode.NE, first, second), keepsOrder(dependence, last)));
            }
        }
    }

    /** Whether two accesses are safe even in the same array. */
    private Value keepsOrder(VectorPlan.Dependence dependence, Polynomial last) {
        Polynomial distance = dependence.distance();
        if (distance != null) {
            Value isShort = emitter.binary(Opcode.BELOW, guard.valueOf(distance.plus(-1)), plan.lanes() - 1);
            return emitter.unary(Opcode.NOT, isShort);
        }
        if (dependence.isStrided()) {
            return Constant.bool(false);
        }
        AffineValue first = dependence.first().index();
        AffineValue second = dependence.second().index();
        return emitter.binary(Opcode.OR, staysBelow(first, second, last), staysBelow(second, first, last));
    }

    private Value staysBelow(AffineValue lower, AffineValue upper, Polynomial last) {
        Polynomial highest = lower.step().is(1) ? lower.at(last) : lower.start();
        Polynomial lowest = upper.step().is(1) ? upper.start() : upper.at(last);
        return emitter.binary(Opcode.LT, guard.valueOf(highest), guard.valueOf(lowest));
    }

    /** What every lane can start with. Only a sum would count its initial value more than once. */
    private Value neutralVector(LoopReduction reduction) {
        Value initial = guard.initialValues().get(reduction.index());
        return emitter.splat(reduction.kind() == LoopReduction.Kind.SUM ? Constant.i64(0) : initial, plan.lanes());
    }

    /** Writes a loop that does several groups of iterations at a time, for as long as so many are left. */
    private State writeLoop(State before, int groups, Value tripCount, VectorInvariants invariants) {
        int width = groups * plan.lanes();
        Value lastStart = emitter.at(span).binary(Opcode.ADD, tripCount, -width);
        List<Value> initial = new ArrayList<>(before.values());
        for (int group = 1; group < groups; group++) {
            initial.addAll(before.accumulators());
        }
        Block body = newBlock("vector", initial);
        Block done = newBlock("vector.done", before.values());
        emitter.branch(
                emitter.binary(Opcode.LE, before.iteration(), lastStart),
                new Edge(body, initial),
                new Edge(done, before.values()));

        emitter.enter(body);
        State after = writeGroups(State.of(body.parameters()), groups, invariants);
        Block exit = newBlock("vector.exit", List.of());
        emitter.branch(
                emitter.binary(Opcode.LE, after.iteration(), lastStart),
                new Edge(body, after.values()),
                new Edge(exit));

        emitter.enter(exit);
        emitter.jump(new Edge(done, mergeGroups(after).values()));
        emitter.enter(done);
        return State.of(done.parameters());
    }

    private State writeGroups(State state, int groups, VectorInvariants invariants) {
        List<Value> accumulators = new ArrayList<>();
        for (int group = 0; group < groups; group++) {
            List<Value> own = state.accumulators().subList(group * reductions.size(), (group + 1) * reductions.size());
            accumulators.addAll(
                    new VectorBody(plan, invariants, emitter, state.iteration(), group * plan.lanes()).write(own));
        }
        return new State(
                emitter.at(span).binary(Opcode.ADD, state.iteration(), (long) groups * plan.lanes()), accumulators);
    }

    /** Combines the accumulators of all groups into one for each reduction. */
    private State mergeGroups(State state) {
        List<Value> merged = new ArrayList<>(state.accumulators().subList(0, reductions.size()));
        for (int i = reductions.size(); i < state.accumulators().size(); i++) {
            int own = i % reductions.size();
            merged.set(
                    own,
                    combine(
                            reductions.get(own),
                            merged.get(own),
                            state.accumulators().get(i)));
        }
        return new State(state.iteration(), merged);
    }

    private void resumeOriginal(State state, VectorInvariants invariants) {
        Block header = plan.variables().loop().header();
        List<Value> arguments = new ArrayList<>(guard.initialValues());
        for (int i = 0; i < reductions.size(); i++) {
            LoopReduction reduction = reductions.get(i);
            Value total = arguments.get(reduction.index());
            for (int lane = 0; lane < plan.lanes(); lane++) {
                total = combine(
                        reduction, total, emitter.getLane(state.accumulators().get(i), lane));
            }
            arguments.set(reduction.index(), total);
        }
        emitter.endVectors();
        for (int i = 0; i < arguments.size(); i++) {
            AffineValue variable = plan.variables().affine(header.parameters().get(i));
            if (variable != null) {
                arguments.set(i, invariants.valueAt(variable, state.iteration(), 0, emitter));
            }
        }
        emitter.jump(new Edge(header, arguments));
    }

    private Value combine(LoopReduction reduction, Value a, Value b) {
        return switch (reduction.kind()) {
            case SUM -> emitter.binary(Opcode.ADD, a, b);
            case ALL -> emitter.binary(Opcode.AND, a, b);
            case ANY -> emitter.binary(Opcode.OR, a, b);
            case MINIMUM -> emitter.select(emitter.binary(Opcode.LT, a, b), a, b);
            case MAXIMUM -> emitter.select(emitter.binary(Opcode.GT, a, b), a, b);
        };
    }

    /** A block that takes values of the same types as the given ones. */
    private Block newBlock(String label, List<Value> values) {
        Block block = emitter.function().newBlock(label);
        values.forEach(value -> block.addParameter(value.type(), ""));
        return block;
    }
}

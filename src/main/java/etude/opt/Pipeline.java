package etude.opt;

import etude.ir.CostModel;
import etude.ir.Function;
import etude.ir.Program;
import etude.opt.call.CallMerging;
import etude.opt.call.DeadFunctions;
import etude.opt.call.Inliner;
import etude.opt.call.RecursionUnrolling;
import etude.opt.call.Specialization;
import etude.opt.call.TailCalls;
import etude.opt.call.TailRecursion;
import etude.opt.loop.IntCounters;
import etude.opt.loop.LoopInvariantCodeMotion;
import etude.opt.loop.LoopRotation;
import etude.opt.loop.LoopVectorizer;
import etude.opt.loop.LoopVersioning;
import etude.opt.loop.PredictiveCommoning;
import etude.opt.memory.GlobalPromotion;
import etude.opt.memory.RedundantLoadElimination;
import etude.opt.memory.ScalarReplacement;
import etude.opt.memory.StoreSinking;
import etude.opt.scalar.AlgebraicSimplification;
import etude.opt.scalar.ConstantPropagation;
import etude.opt.scalar.ControlFlowCleanUp;
import etude.opt.scalar.DeadCodeElimination;
import etude.opt.scalar.IfConversion;
import etude.opt.scalar.JumpThreading;
import etude.opt.scalar.RangeFolding;
import etude.opt.scalar.SwitchFormation;
import etude.opt.scalar.UnsignedDivision;
import etude.opt.scalar.ValueNumbering;
import etude.opt.string.StringBuffers;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The table of passes, and the loop that runs it. A row gives a pass's name, the cost models under which it pays, its
 * code and what it does. A comment says why a row stands where it does.
 */
public final class Pipeline {
    private static final Set<CostModel> ALL = Set.of(CostModel.values());

    /** Where code may grow, or take more instructions, in order to take less time. */
    private static final Set<CostModel> SPEED =
            Set.of(CostModel.CYCLES, CostModel.LATER_COMPILER, CostModel.JUST_IN_TIME);

    /** Likewise, but not where a later compiler would do the same, and do it better on untouched loops. */
    private static final Set<CostModel> CYCLES = Set.of(CostModel.CYCLES);

    private static final Set<CostModel> JUST_IN_TIME = Set.of(CostModel.JUST_IN_TIME);

    private static final String INLINE = "inline";
    private static final String END_OF_FIRST_ROUND = "early-clean-up";

    // These run more than once, since other passes leave new work for them.
    private static final Pass SIMPLIFY =
            local("simplify", ALL, AlgebraicSimplification::run, "applies algebraic identities");
    private static final Pass DEAD_CODE = local("dead-code", ALL, DeadCodeElimination::run, "removes unused values");
    private static final Pass CLEAN_UP =
            local("clean-up", ALL, ControlFlowCleanUp::run, "removes needless jumps and blocks");
    private static final Pass VALUE_NUMBERING =
            whole("value-numbering", ALL, ValueNumbering::run, "removes common subexpressions and repeated tests");

    public static final List<Pass> PASSES = List.of(
            required("tail-calls", TailCalls::run, "turns cycles of guaranteed tail calls into loops"),

            // A first round, so that the inliner judges functions by what they really cost.
            SIMPLIFY.named("early-simplify"),
            DEAD_CODE.named("early-dead-code"),
            CLEAN_UP.named(END_OF_FIRST_ROUND),

            // Calls.
            // Before tail-recursion, which would hide the last of the calls.
            whole("merge-calls", SPEED, CallMerging::run, "inlines pure recursion to merge equal calls"),
            // Before inline: a function that has become a loop is no longer recursive.
            local("tail-recursion", ALL, TailRecursion::run, "turns a function's last call of itself into a loop"),
            whole(INLINE, ALL, Inliner::run, "replaces calls by the bodies of their callees"),
            // After inline, which makes more arguments constant and leaves only the calls that are worth a copy.
            whole("specialize", SPEED, Specialization::run, "copies functions for their constant arguments"),

            // Values. After inline, a callee's code can be seen together with its arguments.
            local(
                    "scalar-replacement",
                    ALL,
                    ScalarReplacement::run,
                    "replaces records that do not escape by their fields"),
            local("constants", ALL, ConstantPropagation::run, "propagates constants along the edges that can be taken"),
            local("merge-blocks", ALL, ControlFlowCleanUp::run, "joins the pieces that inlining left"),
            SIMPLIFY,
            VALUE_NUMBERING,
            // After value-numbering, so that equal addresses are one value.
            whole("loads", ALL, RedundantLoadElimination::run, "removes loads of values that are already known"),
            local("ranges", ALL, RangeFolding::run, "decides tests from the ranges of integers"),
            SIMPLIFY.named("resimplify"),
            VALUE_NUMBERING.named("renumber"),
            DEAD_CODE,
            CLEAN_UP,

            // Changes that make the code faster on a real processor.
            // Before if-conversion, which would turn the constants of a flag into a select.
            local("thread-jumps", SPEED, JumpThreading::run, "sends an edge past the test of a flag that it sets"),
            local("unsigned-division", SPEED, UnsignedDivision::run, "divides non-negative numbers by shifting"),
            whole("promote-globals", SPEED, GlobalPromotion::run, "keeps globals in registers across loops"),
            // Before sink-stores and if-conversion, which can do more with arms that have no checks.
            whole("version-loops", SPEED, LoopVersioning::run, "moves bounds checks in front of loops"),
            // Before if-conversion, which takes only arms without a store.
            local("sink-stores", SPEED, StoreSinking::run, "merges the stores that end both arms of a branch"),
            // After the passes that learn from branches, since a select would hide what a branch tells them.
            local("if-conversion", SPEED, IfConversion::run, "replaces short branches by selects"),
            // Before invariants, which then are computed only if the loop runs.
            local("rotate-loops", CYCLES, LoopRotation::run, "tests before a loop whether it runs at all"),
            // After if-conversion, since a select can be moved out of a loop and a branch cannot.
            whole("invariants", CYCLES, LoopInvariantCodeMotion::run, "moves loop-invariant code out of loops"),
            // After version-loops, since a vector loop cannot stop at a check. No later pass may move code.
            whole("vectorize", CYCLES, LoopVectorizer::run, "runs several iterations of a loop at once"),
            // After vectorize, which cannot take a loop that carries a value in a register.
            local(
                    "carry-loads",
                    CYCLES,
                    PredictiveCommoning::run,
                    "keeps an element in a register for the next iteration"),
            // After version-loops, which leaves a loop's counter with no use but as an index.
            local("int-counters", JUST_IN_TIME, IntCounters::run, "counts loops over arrays in 32 bits"),
            // Late, so that what it copies is as small as it gets.
            whole("unroll-recursion", SPEED, RecursionUnrolling::run, "inlines small recursions into themselves"),
            // After promote-globals, which turns a global that a loop appends to into a block parameter.
            whole(StringBuffers.NAME, SPEED, StringBuffers::run, "appends to strings in place"),

            // A last round, for what the passes above have left.
            SIMPLIFY.named("late-simplify"),
            DEAD_CODE.named("late-dead-code"),
            CLEAN_UP.named("late-clean-up"),
            whole("dead-functions", ALL, DeadFunctions::run, "removes functions that nothing calls"),
            // Last, since the other passes learn from a branch and learn nothing from a switch.
            whole("switches", SPEED, SwitchFormation::run, "replaces chains of comparisons by switches"));

    private Pipeline() {}

    /** A pass that runs at {@code -O0} too. */
    private static Pass required(String name, Consumer<Program> action, String description) {
        return new Pass(name, description, true, action);
    }

    /** An optional pass that sees the whole program. */
    private static Pass whole(String name, Set<CostModel> models, Consumer<Program> action, String description) {
        return new Pass(name, description, false, models, action);
    }

    /** An optional pass that takes one function at a time. */
    private static Pass local(String name, Set<CostModel> models, Consumer<Function> action, String description) {
        return whole(name, models, new ForEachFunction(action), description);
    }

    /** The action of a local pass. */
    private record ForEachFunction(Consumer<Function> action) implements Consumer<Program> {
        @Override
        public void accept(Program program) {
            program.forEachFunction(action);
        }
    }

    /**
     * A table that gives the same program in less time: each run of local passes becomes one row, which takes a function
     * through all of them while that function is in the processor's cache.
     */
    public static List<Pass> fused(List<Pass> passes) {
        List<Pass> fused = new ArrayList<>();
        Consumer<Function> run = null;
        for (Pass pass : passes) {
            if (!(pass.action() instanceof ForEachFunction local) || pass.required()) {
                run = null;
                fused.add(pass);
                continue;
            }
            Consumer<Function> step = function -> attempt(pass, local.action(), function);
            if (run != null) {
                fused.remove(fused.size() - 1);
            }
            run = run == null ? step : run.andThen(step);
            fused.add(local(pass.name(), pass.costModels(), run, pass.description()));
        }
        return fused;
    }

    /** Those of the {@code passes} that pay under a cost model. */
    public static List<Pass> payingUnder(CostModel model, List<Pass> passes) {
        List<Pass> paying = new ArrayList<>();
        for (Pass pass : passes) {
            if (pass.costModels().contains(model)) {
                paying.add(pass);
            }
        }
        return paying;
    }

    /** How many rows at the start of a table only simplify and remove code. */
    public static int lengthOfFirstRound(List<Pass> passes) {
        for (int i = 0; i < passes.size(); i++) {
            if (passes.get(i).name().equals(END_OF_FIRST_ROUND)) {
                return i + 1;
            }
        }
        return passes.size();
    }

    /**
     * Tables to try in order until the code is small enough: the given one, one that inlines only functions with a
     * single call, and one that inlines none.
     */
    public static List<List<Pass>> withEverLessInlining(List<Pass> passes) {
        List<Pass> sparing = new ArrayList<>();
        List<Pass> without = new ArrayList<>();
        for (Pass pass : passes) {
            if (pass.name().equals(INLINE)) {
                sparing.add(whole(INLINE, ALL, Inliner::runWithoutGrowth, pass.description()));
            } else {
                sparing.add(pass);
                without.add(pass);
            }
        }
        return List.of(passes, sparing, without);
    }

    /** Runs the required passes, and the others if asked to optimize. The observer is called after each one. */
    public static void run(Program program, boolean optimize, Consumer<Pass> observer) {
        run(program, PASSES, optimize, observer);
    }

    /** Likewise for a part of the table, which is how the IR is shown as some pass leaves it. */
    public static void run(Program program, List<Pass> passes, boolean optimize, Consumer<Pass> observer) {
        for (Pass pass : passes) {
            if (optimize || pass.required()) {
                attempt(pass, pass.action(), program);
                attempt(pass, observer, pass);
            }
        }
    }

    /** Does a part of a pass's work, and blames the pass for a crash. */
    private static <T> void attempt(Pass pass, Consumer<T> work, T subject) {
        try {
            work.accept(subject);
        } catch (PassFailure ofFusedPass) {
            throw ofFusedPass;
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            throw new PassFailure(pass, e);
        }
    }
}

package etude.opt;

import etude.ir.CostModel;
import etude.ir.Function;
import etude.ir.Program;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** The table of passes, and the loop that runs it. */
public final class Pipeline {
    private static final String INLINE = "inline";

    public static final List<Pass> PASSES = List.of(
            new Pass("tail-calls", "turns cycles of guaranteed tail calls into loops", true, TailCalls::run),

            // A first round, so that the inliner judges functions by what they really cost.
            local("early-simplify", "applies algebraic identities", Simplify::run),
            local("early-dead-code", "removes unused values", DeadCode::run),
            local("early-clean-up", "removes needless jumps and blocks", CleanUp::run),
            // Before tail-recursion, which would hide the last of the calls.
            whole("merge-calls", "inlines pure recursion to merge equal calls", CallMerging::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            // Before inline: a function that has become a loop is no longer recursive.
            local("tail-recursion", "turns a function's last call of itself into a loop", TailRecursion::run),
            whole(INLINE, "replaces calls by the bodies of their callees", Inliner::run),

            // After inline: arguments are now known.
            whole("specialize", "copies functions for their constant arguments", Specialization::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            local(
                    "scalar-replacement",
                    "keeps the fields of records that do not escape in values",
                    ScalarReplacement::run),
            local("constants", "propagates constants along the edges that can be taken", Constants::run),
            local("merge-blocks", "joins the pieces that inlining left", CleanUp::run),
            local("simplify", "applies algebraic identities", Simplify::run),
            whole("value-numbering", "merges equal computations and drops repeated tests", ValueNumbering::run),
            // After value numbering, so that equal addresses are one value.
            whole("loads", "reuses what an earlier load or store has shown", LoadElimination::run),
            local("ranges", "decides tests from the ranges of integers", RangeFolding::run),
            local("resimplify", "applies algebraic identities", Simplify::run),
            whole("renumber", "merges equal computations and drops repeated tests", ValueNumbering::run),
            local("dead-code", "removes unused values", DeadCode::run),
            local("clean-up", "removes needless jumps and blocks", CleanUp::run),
            local("unsigned-division", "divides what cannot be negative by shifting", UnsignedDivision::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            whole("promote-globals", "keeps globals in registers across loops", GlobalPromotion::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            local("sink-stores", "merges the stores that end both arms of a branch", StoreSinking::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            // After the passes that learn from branches, since a select would hide what a branch tells them.
            local("if-conversion", "replaces short branches by selects", IfConversion::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            local("rotate-loops", "tests before a loop whether it runs at all", LoopRotation::run)
                    .onlyFor(CostModel.CYCLES),
            // After if-conversion, since a select can leave a loop and a branch cannot.
            whole("invariants", "moves what is the same on every turn out of loops", LoopInvariants::run)
                    .onlyFor(CostModel.CYCLES),
            whole("unroll-recursion", "inlines small recursive functions into themselves", RecursionUnrolling::run)
                    .onlyFor(CostModel.CYCLES, CostModel.LATER_COMPILER),
            local("late-simplify", "applies algebraic identities", Simplify::run),
            local("late-dead-code", "removes unused values", DeadCode::run),
            local("late-clean-up", "removes needless jumps and blocks", CleanUp::run),
            whole("dead-functions", "removes functions that nothing calls", DeadFunctions::run));

    private Pipeline() {}

    /** An optional pass that sees the whole program. */
    private static Pass whole(String name, String description, Consumer<Program> action) {
        return new Pass(name, description, false, action);
    }

    /** An optional pass that takes one function at a time. */
    private static Pass local(String name, String description, Consumer<Function> action) {
        return whole(name, description, program -> program.functions().forEach(action));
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

    /**
     * Tables to try in turn when code is too large: one that inlines only functions with a single call, and one none.
     */
    public static List<List<Pass>> withLessInlining(List<Pass> passes) {
        List<Pass> sparing = new ArrayList<>();
        List<Pass> without = new ArrayList<>();
        for (Pass pass : passes) {
            if (pass.name().equals(INLINE)) {
                sparing.add(whole(INLINE, pass.description(), Inliner::runWithoutGrowth));
            } else {
                sparing.add(pass);
                without.add(pass);
            }
        }
        return List.of(sparing, without);
    }

    /** Runs the required passes, and the others if asked to optimize. The observer is called after each one. */
    public static void run(Program program, boolean optimize, Consumer<Pass> observer) {
        run(program, PASSES, optimize, observer);
    }

    /** Likewise for a part of the table, which is how the IR is shown as some pass leaves it. */
    public static void run(Program program, List<Pass> passes, boolean optimize, Consumer<Pass> observer) {
        for (Pass pass : passes) {
            if (optimize || pass.required()) {
                try {
                    pass.action().accept(program);
                    observer.accept(pass);
                } catch (RuntimeException | AssertionError | StackOverflowError e) {
                    throw new PassFailure(pass, e);
                }
            }
        }
    }
}

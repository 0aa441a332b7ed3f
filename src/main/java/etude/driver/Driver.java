package etude.driver;

import etude.front.Analysis;
import etude.front.FrontEnd;
import etude.front.LanguageOptions;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.source.SourceFile;
import etude.target.TargetException;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The compiler's pipeline for one source file. Start reading at {@link #compile}. */
final class Driver {
    /** The last phase, which turns the optimized program into a listing, a file or a run. */
    interface Emission<T> {
        T emit(Program program) throws DriverException, TargetException, IOException;
    }

    /** The passes take linear time, but beyond so many IR instructions that is minutes, and gigabytes of memory. */
    static final int MAX_OPTIMIZED_SIZE = 3_000_000;

    /** A program with fewer IR instructions is compiled before more threads could help. */
    static final int MIN_PARALLEL_SIZE = 10_000;

    private final SourceFile source;
    private final FrontEnd frontEnd;
    private final LanguageOptions languageOptions;
    private final int maxOptimizedSize;
    private volatile @Nullable Analysis analysis;

    /** A program that the first round of passes leaves with more than {@code maxOptimizedSize} instructions gets no more. */
    Driver(SourceFile source, FrontEnd frontEnd, LanguageOptions languageOptions, int maxOptimizedSize) {
        this.source = source;
        this.frontEnd = frontEnd;
        this.languageOptions = languageOptions;
        this.maxOptimizedSize = maxOptimizedSize;
    }

    /** The whole compiler. The {@code emitter} names the last phase, for the report of a crash in it. */
    <T> T compile(Plan plan, String emitter, Emission<T> emission) throws DriverException {
        return Job.perform(source, job -> {
            Analysis checked = analyse(job);
            Program program = lower(job, checked, plan);
            optimize(job, program, plan);
            job.enter(emitter);
            return emission.emit(program);
        });
    }

    /** The last phase alone, for a program that {@link #compile} has optimized and that no target has changed. */
    <T> T emit(Program program, String emitter, Emission<T> emission) throws DriverException {
        return Job.perform(source, job -> {
            job.enter(emitter);
            return emission.emit(program);
        });
    }

    /** The front end alone, for the tools that need no code. */
    Analysis analyse() throws DriverException {
        return Job.perform(source, this::analyse);
    }

    /** Scans, parses and checks the source. The result never changes, so it is kept for later calls. */
    private Analysis analyse(Job job) {
        Analysis result = analysis;
        if (result == null) {
            job.enter("the " + frontEnd.name() + " front end");
            result = frontEnd.analyse(source, languageOptions);
            analysis = result;
        }
        return result;
    }

    /** Translates the tree to the IR. Passes and targets change the IR, so each compilation needs its own. */
    private Program lower(Job job, Analysis checked, Plan plan) throws RejectedException {
        if (!checked.isAccepted()) {
            throw new RejectedException(source.name());
        }
        job.enter("lowering");
        Program program = checked.lower();
        program.setCostModel(plan.costModel());
        inspect(program, plan);
        return program;
    }

    private void optimize(Job job, Program program, Plan plan) {
        int firstRound = Pipeline.lengthOfFirstRound(plan.passes());
        boolean optimizes = plan.options().optimizes();
        run(job, program, plan.withPasses(plan.passes().subList(0, firstRound)), optimizes);
        // The first round is cheap, and often leaves little of a huge program.
        List<Pass> rest = plan.passes().subList(firstRound, plan.passes().size());
        run(job, program, plan.withPasses(rest), optimizes && program.size() <= maxOptimizedSize);
    }

    private static void run(Job job, Program program, Plan plan, boolean optimizes) {
        List<Pass> passes = plan.passes();
        if (program.size() >= MIN_PARALLEL_SIZE) {
            program.setWorkers(job.workers());
            passes = plan.isInspected() ? passes : Pipeline.fused(passes);
        }
        Pipeline.run(program, passes, optimizes, pass -> {
            job.enter("the optimizer");
            inspect(program, plan);
        });
    }

    private static void inspect(Program program, Plan plan) {
        if (plan.options().verifies()) {
            Verifier.verify(program);
        }
        if (plan.observer() != null) {
            plan.observer().accept(program);
        }
    }
}

package etude.api.driver;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.Verifier;
import etude.lang.Analysis;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.target.Target;
import java.util.List;
import java.util.function.Consumer;

/**
 * The middle of the compiler: lowers an accepted program, and runs the passes that suit a target and a level.
 *
 * @param maxOptimizedSize a program with more IR instructions than this is compiled as at {@code -O0}
 */
record Driver(Analysis analysis, Dialect dialect, Job job, Options options, int maxOptimizedSize) {
    /** The passes are linear, but beyond this they take minutes and gigabytes. */
    static final int MAX_OPTIMIZED_SIZE = 3_000_000;

    Program compileAndWarn(Target target) throws DriverException {
        Program program = compileFor(target);
        for (String warning : target.warnings(program)) {
            options.warn(analysis.source().name() + ": warning: " + warning);
        }
        return program;
    }

    Program compileFor(Target target) throws DriverException {
        Program program = compileToFit(target);
        // A whole program defines all that it calls.
        if (dialect.isSeparate()
                && !target.callsForeignFunctions()
                && !program.foreignFunctions().isEmpty()) {
            throw new DriverException("the " + target.name() + " target cannot call foreign functions; choose one of "
                    + Choices.list(TargetMachine.where(Target::callsForeignFunctions)));
        }
        return program;
    }

    /** The fastest code that fits the target, or if none does, the fastest. */
    private Program compileToFit(Target target) throws RejectedException {
        List<Pass> passes = Pipeline.payingUnder(target.costModel(), Pipeline.PASSES);
        String phase = "the " + target.name() + " target";
        Program fastest = compile(passes, phase);
        if (options.optimizes() && !target.fits(fastest)) {
            for (List<Pass> thriftier : Pipeline.withLessInlining(passes)) {
                Program smaller = compile(thriftier, phase);
                if (target.fits(smaller)) {
                    return smaller;
                }
            }
        }
        return fastest;
    }

    /** Lowers the program, runs those of the {@code passes} that the level asks for, and enters the next phase. */
    Program compile(List<Pass> passes, String nextPhase) throws RejectedException {
        return compile(passes, nextPhase, program -> {});
    }

    /** Likewise, and shows the program to an observer after lowering and after each pass. */
    Program compile(List<Pass> passes, String nextPhase, Consumer<Program> observer) throws RejectedException {
        if (!analysis.isAccepted()) {
            throw new RejectedException(analysis.source().name());
        }
        job.enter("lowering");
        Program program = analysis.lower();
        verify(program);
        observer.accept(program);
        Pipeline.run(program, passes, options.optimizes() && !isGigantic(program), pass -> {
            job.enter("the optimizer");
            verify(program);
            observer.accept(program);
        });
        job.enter(nextPhase);
        return program;
    }

    private boolean isGigantic(Program program) {
        long size = 0;
        for (Function function : program.functions()) {
            size += function.size();
        }
        return size > maxOptimizedSize;
    }

    private void verify(Program program) {
        if (options.verifies()) {
            Verifier.verify(program);
        }
    }
}

package etude.driver;

import etude.front.Analysis;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.target.Target;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The middle of the compiler: lowers an accepted program, and runs the passes that suit a target and a level.
 *
 * @param maxOptimizedSize a program with more IR instructions than this is compiled as at {@code -O0}
 */
record Driver(Analysis analysis, Dialect dialect, Job job, Options options, int maxOptimizedSize) {
    /** The passes are linear, but beyond this they take minutes and gigabytes. */
    static final int MAX_OPTIMIZED_SIZE = 3_000_000;

    /** For code that leaves Etude, and so should fit the real machine. */
    Program compileAndWarn(Target target) throws DriverException {
        return compileToFit(target, warning -> options.warn(analysis.source().name() + ": warning: " + warning));
    }

    Program compileFor(Target target) throws DriverException {
        return options.optimizes() ? compileToFit(target, warning -> {}) : compileFor(target, passesFor(target));
    }

    /** The fastest code that fits the target, or if none does, the fastest and a warning. */
    private Program compileToFit(Target target, Consumer<String> warn) throws DriverException {
        Program fastest = compileFor(target, passesFor(target));
        Optional<String> warning = target.sizeWarning(fastest);
        if (warning.isPresent() && options.optimizes()) {
            for (List<Pass> thriftier : Pipeline.withLessInlining(passesFor(target))) {
                Program smaller = compileFor(target, thriftier);
                if (target.sizeWarning(smaller).isEmpty()) {
                    return smaller;
                }
            }
        }
        warning.ifPresent(warn);
        return fastest;
    }

    private static List<Pass> passesFor(Target target) {
        return Pipeline.payingUnder(target.costModel(), Pipeline.PASSES);
    }

    private Program compileFor(Target target, List<Pass> passes) throws DriverException {
        Program program = compile(passes, "the " + target.name() + " target");
        // A whole program defines all that it calls.
        if (dialect.isSeparate()
                && !target.callsForeignFunctions()
                && !program.foreignFunctions().isEmpty()) {
            throw new DriverException("the " + target.name() + " target cannot call foreign functions; choose one of "
                    + Choices.list(TargetMachine.where(Target::callsForeignFunctions)));
        }
        return program;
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
        Pipeline.run(program, passes, options.optimizes() && program.size() <= maxOptimizedSize, pass -> {
            job.enter("the optimizer");
            verify(program);
            observer.accept(program);
        });
        job.enter(nextPhase);
        return program;
    }

    private void verify(Program program) {
        if (options.verifies()) {
            Verifier.verify(program);
        }
    }
}

package etude.driver;

import etude.codegen.CompiledFunction;
import etude.ir.Program;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.source.Listing;
import etude.target.AllocatingTarget;
import etude.target.Invocation;
import etude.target.Target;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Has the {@link Driver} compile a program for one target, so that the code fits the target's machine if it can. */
final class BackEnd {
    private final Driver driver;
    private final Target target;
    private final Options options;
    private final Dialect dialect;

    BackEnd(Driver driver, Target target, Options options, Dialect dialect) {
        this.driver = driver;
        this.target = options.verifies() && target instanceof AllocatingTarget allocator
                ? allocator.observedBy(CompiledFunction::checkAllocation)
                : target;
        this.options = options;
        this.dialect = dialect;
    }

    Target target() {
        return target;
    }

    Listing emit() throws DriverException {
        return export(target::emit);
    }

    int run(Invocation invocation) throws DriverException {
        return compile(program -> target.run(program, invocation));
    }

    /** Like {@link #compile}, for code that leaves Etude: the user is warned if it is too large for the real machine. */
    <T> T export(Driver.Emission<T> emission) throws DriverException {
        return compile(emission, program -> {
            target.sizeWarning(program)
                    .ifPresent(warning -> options.warn(program.source().name() + ": warning: " + warning));
            return emission.emit(program);
        });
    }

    <T> T compile(Driver.Emission<T> emission) throws DriverException {
        return compile(emission, emission);
    }

    /** Emits the fastest code that is known to fit. If there is none, gives the fastest of all to {@code otherwise}. */
    private <T> T compile(Driver.Emission<T> fitting, Driver.Emission<T> otherwise) throws DriverException {
        Plan fastest = Plan.of(target, options);
        if (!options.optimizes()) {
            return follow(fastest, otherwise);
        }
        List<Program> tooLarge = new ArrayList<>();
        for (List<Pass> passes : Pipeline.withEverLessInlining(fastest.passes())) {
            Optional<T> result = follow(fastest.withPasses(passes), program -> {
                if (target.sizeWarning(program).isEmpty()) {
                    return Optional.of(fitting.emit(program));
                }
                tooLarge.add(program);
                return Optional.empty();
            });
            if (result.isPresent()) {
                return result.get();
            }
        }
        return driver.emit(tooLarge.get(0), emitter(), otherwise);
    }

    private String emitter() {
        return "the " + target.name() + " target";
    }

    private <T> T follow(Plan plan, Driver.Emission<T> emission) throws DriverException {
        return driver.compile(plan, emitter(), program -> {
            requireCallable(program);
            return emission.emit(program);
        });
    }

    private void requireCallable(Program program) throws DriverException {
        // A whole program defines all that it calls.
        if (dialect.isSeparate()
                && !target.callsForeignFunctions()
                && !program.foreignFunctions().isEmpty()) {
            throw new DriverException("the " + target.name() + " target cannot call foreign functions; choose one of "
                    + Choices.list(TargetMachine.where(Target::callsForeignFunctions)));
        }
    }
}

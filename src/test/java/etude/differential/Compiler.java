package etude.differential;

import etude.driver.DriverException;
import etude.driver.Phases;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Step;
import etude.driver.TargetMachine;
import etude.ir.CostModel;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.target.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Compiles one source in several configurations, and repeats as little work as it can. */
final class Compiler {
    /** Decides which passes run: those of a cost model, or without one only the required passes. */
    private record Passes(Optional<CostModel> model) {}

    private final Phases phases;
    private final Verification verification;

    /** The programs that no back end has changed, for the next configuration that wants the same passes. */
    private final Map<Passes, Program> unchanged = new HashMap<>();

    Compiler(SourceLanguage language, String source) throws DriverException {
        this(language, source, Verification.EVERY_PASS);
    }

    Compiler(SourceLanguage language, String source, Verification verification) throws DriverException {
        this.verification = verification;
        phases = new Phases(language, Source.of(fileName(language), source));
    }

    static String fileName(SourceLanguage language) {
        return "program" + language.extension();
    }

    /** Java's assertions already turn on the allocation checker, so verification would only run it a second time. */
    Target target(Configuration configuration) throws DriverException {
        return phases.target(configuration.options().withVerification(!Compiler.class.desiredAssertionStatus()));
    }

    /** The verified IR for the configuration's target. Only the interpreter leaves it as it was. */
    Program program(Configuration configuration) throws DriverException {
        Program program = unchanged(configuration);
        if (configuration.target() != TargetMachine.INTERP) {
            unchanged.remove(passesOf(configuration));
        }
        return program;
    }

    /** Likewise, but the original stays, so that the optimizer need not run again for another processor. */
    Program copyOfProgram(Configuration configuration) throws DriverException {
        return ProgramCopy.of(unchanged(configuration));
    }

    private Program unchanged(Configuration configuration) throws DriverException {
        Passes passes = passesOf(configuration);
        Program program = unchanged.get(passes);
        if (program == null) {
            program = phases.program(configuration.options().withVerification(verification == Verification.EVERY_PASS));
            if (verification == Verification.LAST_PASS) {
                Verifier.verify(program);
            }
            unchanged.put(passes, program);
        }
        return program;
    }

    private Passes passesOf(Configuration configuration) throws DriverException {
        return new Passes(
                configuration.optimizes() ? Optional.of(target(configuration).costModel()) : Optional.empty());
    }

    Program programAfter(Step step, Configuration configuration) throws DriverException {
        return phases.programAfter(step, configuration.options());
    }
}

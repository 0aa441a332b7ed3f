package etude.differential;

import etude.driver.DriverException;
import etude.driver.Phases;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Step;
import etude.driver.TargetMachine;
import etude.ir.CostModel;
import etude.ir.Program;
import etude.target.Target;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Compiles one source in several configurations, and repeats as little work as it can. */
final class Compiler {
    /** Decides which passes run: those of a cost model, or without one only the required passes. */
    private record Passes(Optional<CostModel> model) {}

    private final Phases phases;

    /** The interpreter leaves a program as it was, so the next target that wants the same passes can have it. */
    private final Map<Passes, Program> interpreted = new HashMap<>();

    Compiler(SourceLanguage language, String source) throws DriverException {
        phases = new Phases(language, Source.of(fileName(language), source));
    }

    static String fileName(SourceLanguage language) {
        return "program" + language.extension();
    }

    Target target(Configuration configuration) throws DriverException {
        return phases.target(configuration.options());
    }

    /** The IR for the configuration's target, verified after every pass. */
    Program program(Configuration configuration) throws DriverException {
        Passes passes = new Passes(
                configuration.optimizes() ? Optional.of(target(configuration).costModel()) : Optional.empty());
        Program program = interpreted.remove(passes);
        if (program == null) {
            program = phases.program(configuration.options());
        }
        if (configuration.target() == TargetMachine.INTERP) {
            interpreted.put(passes, program);
        }
        return program;
    }

    Program programAfter(Step step, Configuration configuration) throws DriverException {
        return phases.programAfter(step, configuration.options());
    }
}

package etude.differential;

import etude.driver.DriverException;
import etude.driver.Step;
import etude.ir.Program;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.interp.InterpTarget;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import etude.tools.generate.shrink.Shrinker;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeoutException;

/**
 * A difference on as small a program as could be found.
 *
 * @param firstWrongStep the first step after which the interpreter goes wrong; empty if the fault is in a back end
 */
record Finding(Difference difference, Sample sample, Optional<Step> firstWrongStep) {
    /** Many of the candidates may run for ever, so each gets less time than usual. */
    private static final Duration TIME_PER_RUN = Duration.ofSeconds(1);

    private static final Duration TIME_TO_SHRINK = Duration.ofMinutes(1);

    static Finding of(Difference original) throws DriverException {
        Seed seed = original.seed();
        GeneratorConfig config = seed.generatorConfig();
        Instant deadline = Instant.now().plus(TIME_TO_SHRINK);
        try (Sandbox sandbox = new Sandbox(TIME_PER_RUN)) {
            var smallest = Shrinker.shrink(
                    config,
                    seed.generate().earlyEndings().program(original.ending()),
                    candidate -> Instant.now().isBefore(deadline)
                            && repeat(original, candidate, sandbox).isPresent());
            Sample sample = Sample.of(config, smallest).orElseThrow();
            Difference difference = repeat(original, sample, sandbox).orElse(original);
            return new Finding(difference, sample, firstWrongStep(difference, sample, sandbox));
        }
    }

    /** The difference of the same kind that another sample shows in the same configuration. */
    private static Optional<Difference> repeat(Difference original, Sample sample, Sandbox sandbox) {
        Batch batch = new Batch(sandbox, new Costs());
        try {
            batch.add(original.seed(), sample, List.of(original.configuration()));
            return batch.finish().stream()
                    .filter(each -> each.configuration().equals(original.configuration())
                            && each.symptom().kind() == original.symptom().kind())
                    .findFirst();
        } catch (DriverException | IOException | InterruptedException e) {
            throw new IllegalStateException("cannot try a smaller program for " + original, e);
        }
    }

    private static Optional<Step> firstWrongStep(Difference difference, Sample sample, Sandbox sandbox)
            throws DriverException {
        Compiler compiler = new Compiler(difference.seed().language(), sample.source());
        Outcome expected = null;
        for (Step step : Step.all()) {
            try {
                Program program = compiler.programAfter(step, difference.configuration());
                Outcome outcome = sandbox.run(
                        invocation -> new InterpTarget().run(program, invocation), sample.arguments(), sample.stdin());
                if (expected == null) {
                    expected = Subject.Run.of(sample, outcome.stderr()).expected();
                }
                if (!outcome.equals(expected)) {
                    return Optional.of(step);
                }
            } catch (DriverException | TargetException | IOException | TimeoutException | RuntimeException failure) {
                return Optional.of(step);
            }
        }
        return Optional.empty();
    }

    /** Saves the program under a folder, and describes it with a command that shows the difference. */
    String report(Path parent) throws IOException {
        Seed seed = difference.seed();
        Path folder = Files.createDirectories(parent.resolve(seed.language() + "-" + seed.number()));
        Path file = Files.writeString(folder.resolve(Compiler.fileName(seed.language())), sample.source());
        boolean underStress = seed.stressesCollector()
                && difference.configuration().nativeCode().isPresent();
        String command = (underStress ? "ETUDE_GC_STRESS=1 " : "") + "./etude run "
                + difference.configuration().commandLine() + " " + file;
        if (!sample.arguments().isEmpty()) {
            command += " -- " + String.join(" ", sample.arguments());
        }
        if (!sample.stdin().isEmpty()) {
            command += " < " + Files.writeString(folder.resolve("input"), sample.stdin());
        }
        String place = firstWrongStep
                .map(step -> "The interpreter first goes wrong after `" + step + "`.")
                .orElse("The interpreter is right after every pass, so look at the back end.");
        return """
                %s
                %s

                %s
                It must end with status %d, and print:

                %s
                To see the difference, run:

                    %s
                """.formatted(
                        difference,
                        place,
                        sample.source().indent(4),
                        sample.status(),
                        sample.stdout().indent(4),
                        command);
    }
}

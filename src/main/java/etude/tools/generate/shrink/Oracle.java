package etude.tools.generate.shrink;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import etude.tools.generate.model.Program;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Decides whether a candidate still fails. C-Reduce calls this the interestingness test.
 *
 * <p>The predicate is slow, so it is asked only about a program that the evaluator accepts, whose text is new, and
 * which Etude's front end accepts. A failure counts only if Etude's interpreter prints what the evaluator did, so that
 * a bug in a printer is never reported as a bug in the student's compiler.
 */
final class Oracle {
    private static final Options REFERENCE =
            Options.DEFAULT.withTarget(TargetMachine.INTERP).withOptimization(false);

    private final GeneratorConfig config;
    private final Predicate<Sample> predicate;
    private final Map<String, Boolean> answers = new HashMap<>();
    /**
     * False if Etude itself gets the original program wrong. The bug is then in Etude, so it cannot serve as the
     * reference.
     */
    private final boolean trustsReference;

    private int questionsLeft;

    Oracle(GeneratorConfig config, Program failing, Predicate<Sample> predicate, int budget) {
        Sample original = Sample.of(config, failing)
                .orElseThrow(() -> new IllegalArgumentException("the configuration does not allow the program"));
        this.config = config;
        this.predicate = predicate;
        this.questionsLeft = budget;
        this.trustsReference = compile(original)
                .filter(reference -> runsAsExpected(reference, original))
                .isPresent();
        answers.put(original.source(), true);
    }

    int questionsLeft() {
        return questionsLeft;
    }

    boolean fails(Program candidate) {
        return Sample.of(config, candidate)
                .map(sample -> answers.computeIfAbsent(sample.source(), text -> ask(sample)))
                .orElse(false);
    }

    private boolean ask(Sample sample) {
        Optional<Compilation> reference = compile(sample);
        if (questionsLeft <= 0 || (trustsReference && reference.isEmpty())) {
            return false;
        }
        questionsLeft--;
        return predicate.test(sample) && (!trustsReference || runsAsExpected(reference.orElseThrow(), sample));
    }

    private Optional<Compilation> compile(Sample sample) {
        Source source = Source.of("candidate" + config.language().extension(), sample.source());
        try {
            return Optional.of(Compilation.of(source, config.language())).filter(Compilation::isAccepted);
        } catch (DriverException refusal) {
            return Optional.empty();
        }
    }

    private static boolean runsAsExpected(Compilation compilation, Sample sample) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        InputStream in = new ByteArrayInputStream(sample.stdin().getBytes(StandardCharsets.UTF_8));
        Streams streams = new Streams(in, out, OutputStream.nullOutputStream());
        try {
            return compilation.run(sample.arguments(), streams, REFERENCE) == sample.status()
                    && out.toString(StandardCharsets.UTF_8).equals(sample.stdout());
        } catch (DriverException refusal) {
            return false;
        }
    }
}

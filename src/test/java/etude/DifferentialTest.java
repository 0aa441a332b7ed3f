package etude;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Stage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.target.Outcome;
import etude.target.toolchain.NativeBatch;
import etude.target.toolchain.NativeCode;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds every target at both levels against the interpreter at {@code -O0}, on random programs that rely on all our
 * rulings. McKeeman, "Differential Testing for Software", 1998. The IR verifier and, with assertions on, the allocation
 * checker run along.
 *
 * <p>{@code -Detude.programs=N} sets the number of programs for each language, and {@code -Detude.seed=S} the first
 * seed.
 */
@Execution(ExecutionMode.CONCURRENT)
class DifferentialTest {
    private static final int PROGRAMS = Integer.getInteger("etude.programs", 10);
    private static final long FIRST_SEED = Long.getLong("etude.seed", 1);

    /** So many native programs share one run of the compiler and the linker. */
    private static final int BATCH_SIZE = 50;

    record Batch(SourceLanguage language, long firstSeed, int count) {}

    /** A random program, with what the reference makes of it. */
    private record Subject(long seed, Compilation compilation, Outcome expected) {}

    /** One program on one target at one level. */
    private record Trial(Subject subject, TargetMachine target, boolean optimize) {
        Options options() {
            return Options.DEFAULT.withTarget(target).withOptimization(optimize).withVerification(true);
        }
    }

    private final List<String> differences = new ArrayList<>();

    static List<Batch> batches() {
        List<Batch> batches = new ArrayList<>();
        for (int done = 0; done < PROGRAMS; done += BATCH_SIZE) {
            for (SourceLanguage language : SourceLanguage.values()) {
                batches.add(new Batch(language, FIRST_SEED + done, Math.min(BATCH_SIZE, PROGRAMS - done)));
            }
        }
        return batches;
    }

    // The limit is only there to stop a program that has been miscompiled into an endless loop.
    @Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    @ParameterizedTest(name = "{0}")
    @MethodSource("batches")
    void everyTargetAgreesWithTheReference(Batch batch, @TempDir Path folder) throws Exception {
        List<Subject> subjects = new ArrayList<>();
        for (int i = 0; i < batch.count(); i++) {
            subjects.add(subject(batch.language(), batch.firstSeed() + i));
        }
        for (TargetMachine target : batch.language().targets()) {
            List<Trial> trials = subjects.stream()
                    .flatMap(subject -> Stream.of(new Trial(subject, target, false), new Trial(subject, target, true)))
                    .filter(trial -> trial.optimize() || target != TargetMachine.INTERP)
                    .toList();
            NativeCode kind = NativeCode.named(target.toString()).orElse(null);
            if (kind == null) {
                runInProcess(trials);
            } else if (kind.isAvailable()) {
                runNatively(trials, kind, folder);
            }
        }
        assertThat(differences).as("%s", batch).isEmpty();
    }

    private static Subject subject(SourceLanguage language, long seed) throws DriverException {
        Sample sample = Sample.generate(GeneratorConfig.of(language, true), seed);
        Compilation compilation = Compilation.of(Source.of("seed" + seed + language.extension(), sample.source()));
        Outcome reference = run(
                compilation, Options.DEFAULT.withTarget(TargetMachine.INTERP).withOptimization(false));
        // The generator's own evaluator shares no code with the front ends, so it checks the reference in turn.
        assertThat(List.of(reference.status(), reference.stdout()))
                .as("%s with seed %d", language, seed)
                .isEqualTo(List.of(sample.status(), sample.stdout()));
        return new Subject(seed, compilation, reference);
    }

    private void runInProcess(List<Trial> trials) throws DriverException {
        for (Trial trial : trials) {
            try {
                compare(trial, run(trial.subject().compilation(), trial.options()));
            } catch (RuntimeException crash) {
                note(trial, crash.toString());
            }
        }
    }

    private void runNatively(List<Trial> trials, NativeCode kind, Path folder) throws Exception {
        Map<Trial, String> texts = new LinkedHashMap<>();
        for (Trial trial : trials) {
            try {
                texts.put(
                        trial,
                        trial.subject()
                                .compilation()
                                .emit(Stage.ASM, trial.options())
                                .text());
            } catch (RuntimeException crash) {
                note(trial, crash.toString());
            }
        }
        NativeBatch executable = NativeBatch.link(kind, texts.values(), folder);
        for (Map.Entry<Trial, String> each : texts.entrySet()) {
            // Every other program collects its garbage at each allocation.
            boolean underStress = each.getKey().subject().seed() % 2 == 0;
            Outcome outcome = underStress
                    ? executable.runUnderStress(each.getValue(), List.of(), "").outcome()
                    : executable.run(each.getValue(), List.of(), "");
            compare(each.getKey(), outcome);
        }
    }

    private void compare(Trial trial, Outcome outcome) {
        if (!outcome.equals(trial.subject().expected())) {
            note(trial, outcome + " instead of " + trial.subject().expected());
        }
    }

    private void note(Trial trial, String difference) {
        differences.add("seed " + trial.subject().seed() + " on " + trial.target()
                + (trial.optimize() ? " -O2: " : " -O0: ") + difference);
    }

    private static Outcome run(Compilation compilation, Options options) throws DriverException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = compilation.run(List.of(), new Streams(InputStream.nullInputStream(), out, err), options);
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }
}

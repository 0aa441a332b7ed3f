package etude.tools.grade;

import static java.util.Objects.requireNonNull;

import etude.driver.DriverException;
import etude.tools.generate.Generator;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import etude.tools.generate.model.Program;
import etude.tools.generate.shrink.Shrinker;
import etude.tools.grade.Report.Finding;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Shrinks one failing random program, for as long as it fails in the same way and there is time left. */
final class ShrinkTask {
    private final Judge judge;
    private final RandomPrograms programs;
    private final long seed;
    private final long deadline;
    private final FailureKind original;
    private final Map<String, CaseFailure> failuresBySource = new HashMap<>();
    private boolean isCutShort;
    private @Nullable DriverException refusal;

    /** The deadline is a value of {@link System#nanoTime}. */
    ShrinkTask(Judge judge, RandomPrograms programs, long seed, Result failed, long deadline) throws DriverException {
        this.judge = judge;
        this.programs = programs;
        this.seed = seed;
        this.deadline = deadline;
        CaseFailure failure = failed.failure().orElseThrow();
        this.original = FailureKind.of(failed.test(), failure);
        failuresBySource.put(failed.test().source(), failure);
    }

    Finding finding() throws DriverException {
        GeneratorConfig config = programs.config();
        Program smallest = Shrinker.shrink(config, Generator.generate(config, seed), this::stillFails);
        if (refusal != null) {
            throw refusal;
        }
        Case test = programs.caseOf(seed, Sample.of(config, smallest).orElseThrow());
        return new Finding(test, requireNonNull(failuresBySource.get(test.source())), List.of(test.name()), isCutShort);
    }

    private boolean stillFails(Sample sample) {
        isCutShort = System.nanoTime() - deadline >= 0;
        if (isCutShort || refusal != null) {
            return false;
        }
        try {
            Case candidate = programs.caseOf(seed, sample);
            Optional<CaseFailure> failure = judge.judge(candidate).failure();
            if (failure.isEmpty() || !original.isSameAs(FailureKind.of(candidate, failure.get()))) {
                return false;
            }
            failuresBySource.put(sample.source(), failure.get());
            return true;
        } catch (DriverException e) {
            refusal = e;
            return false;
        }
    }
}

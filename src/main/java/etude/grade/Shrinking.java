package etude.grade;

import static java.util.Objects.requireNonNull;

import etude.api.driver.DriverException;
import etude.grade.Report.Finding;
import etude.grade.generate.Generator;
import etude.grade.generate.Recipe;
import etude.grade.generate.Sample;
import etude.grade.model.Program;
import etude.grade.shrink.Shrinker;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The shrinking of one failing random program, for as long as it fails in the same way and there is time. */
final class Shrinking {
    private final Judge judge;
    private final RandomPrograms programs;
    private final long seed;
    private final long deadline;
    private final Failure original;
    private final Map<String, Failure> failuresBySource = new HashMap<>();
    private boolean isCutShort;
    private @Nullable DriverException refusal;

    /** The deadline is a value of {@link System#nanoTime}. */
    Shrinking(Judge judge, RandomPrograms programs, long seed, Result failed, long deadline) {
        this.judge = judge;
        this.programs = programs;
        this.seed = seed;
        this.deadline = deadline;
        this.original = failed.failure().orElseThrow();
        failuresBySource.put(failed.test().source(), original);
    }

    Finding finding() throws DriverException {
        Recipe recipe = programs.recipe();
        Program smallest = Shrinker.shrink(recipe, Generator.generate(recipe, seed), this::stillFails);
        if (refusal != null) {
            throw refusal;
        }
        Case test = programs.caseOf(seed, Sample.of(recipe, smallest).orElseThrow());
        return new Finding(test, requireNonNull(failuresBySource.get(test.source())), List.of(test.name()), isCutShort);
    }

    private boolean stillFails(Sample sample) {
        isCutShort = System.nanoTime() - deadline >= 0;
        if (isCutShort || refusal != null) {
            return false;
        }
        try {
            Optional<Failure> same =
                    judge.judge(programs.caseOf(seed, sample)).failure().filter(original::isSameKindAs);
            same.ifPresent(failure -> failuresBySource.put(sample.source(), failure));
            return same.isPresent();
        } catch (DriverException e) {
            refusal = e;
            return false;
        }
    }
}

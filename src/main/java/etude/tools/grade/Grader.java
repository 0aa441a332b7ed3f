package etude.tools.grade;

import etude.driver.DriverException;
import etude.tools.generate.Sample;
import etude.tools.grade.Report.Finding;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Grades a compiler in three steps: the cases of the suites, the random programs, and the shrinking of those random
 * programs that failed. Each step works in parallel, and gives its results in a fixed order.
 */
public final class Grader {
    /**
     * The limits on the work of a grading.
     *
     * @param jobs how many cases run at once
     * @param shrinkCount how many of the failing random programs are shrunk
     * @param shrinkTime the time for all the shrinking together. When it runs out, each program keeps its smallest form
     *     so far.
     */
    public record Effort(int jobs, int shrinkCount, Duration shrinkTime) {
        public static final Effort DEFAULT =
                new Effort(Runtime.getRuntime().availableProcessors(), 6, Duration.ofSeconds(60));
    }

    /** How many failures are compared with each other to choose those to shrink. */
    private static final int MAX_COMPARED = 1000;

    private final Judge judge;
    private final Effort effort;
    private final Jobs jobs;

    public Grader(CompilerUnderTest compiler, Effort effort, Progress progress) {
        this.judge = new Judge(compiler);
        this.effort = effort;
        this.jobs = new Jobs(effort.jobs(), progress);
    }

    public Report grade(List<Case> cases, RandomPrograms programs) throws DriverException {
        List<Result> suite = jobs.map("suite cases", cases, judge::judge);
        List<Result> random = jobs.map(
                "random programs",
                programs.seeds(),
                seed -> judge.judge(programs.caseOf(seed, Sample.generate(programs.config(), seed))));
        long deadline = System.nanoTime() + effort.shrinkTime().toNanos();
        List<Finding> shrunk = jobs.map(
                "shrinking",
                worthShrinking(random),
                index -> new ShrinkTask(judge, programs, programs.firstSeed() + index, random.get(index), deadline)
                        .finding());
        return new Report(suite, random, merge(shrunk));
    }

    /**
     * The indices of the failures to shrink. They are taken round-robin from the kinds of failure, so that a common bug cannot
     * hide a rare one.
     */
    private List<Integer> worthShrinking(List<Result> results) throws DriverException {
        record Candidate(int index, long rank) {}
        List<FailureKind> seen = new ArrayList<>();
        List<Candidate> candidates = new ArrayList<>();
        for (int i = 0; i < results.size() && seen.size() < MAX_COMPARED; i++) {
            Optional<CaseFailure> failure = results.get(i).failure();
            if (failure.isPresent()) {
                FailureKind kind = FailureKind.of(results.get(i).test(), failure.get());
                candidates.add(
                        new Candidate(i, seen.stream().filter(kind::isSameAs).count()));
                seen.add(kind);
            }
        }
        return candidates.stream()
                .sorted(Comparator.comparingLong(Candidate::rank))
                .limit(effort.shrinkCount())
                .map(Candidate::index)
                .toList();
    }

    /** Keeps each program once, the shortest first. */
    private static List<Finding> merge(List<Finding> findings) {
        Map<String, Finding> bySource = new LinkedHashMap<>();
        for (Finding finding : findings) {
            bySource.merge(
                    finding.test().source(),
                    finding,
                    (first, later) -> new Finding(
                            first.test(),
                            first.failure(),
                            Stream.concat(first.origins().stream(), later.origins().stream())
                                    .toList(),
                            first.isCutShort() && later.isCutShort()));
        }
        return bySource.values().stream()
                .sorted(Comparator.comparingInt(
                        finding -> finding.test().source().length()))
                .toList();
    }
}

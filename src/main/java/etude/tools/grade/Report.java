package etude.tools.grade;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Everything that a grading found, in the order of its cases.
 *
 * @param suite the results of the cases from suites
 * @param random the results of the random programs, as they were generated
 * @param findings what the failing random programs were shrunk to, each program once
 */
public record Report(List<Result> suite, List<Result> random, List<Finding> findings) {
    /**
     * A shrunk program, and how it fails.
     *
     * @param origins the names of all the random programs that were shrunk to it
     * @param isCutShort whether the time for shrinking ran out
     */
    public record Finding(Case test, CaseFailure failure, List<String> origins, boolean isCutShort) {}

    public List<Result> results() {
        return Stream.concat(suite.stream(), random.stream()).toList();
    }

    public boolean passed() {
        return results().stream().allMatch(Result::passed);
    }

    /** The shrunk form of a random program, if it has one. */
    public Optional<Finding> findingFor(Result result) {
        return findings.stream()
                .filter(finding -> finding.origins().contains(result.test().name()) && random.contains(result))
                .findFirst();
    }
}

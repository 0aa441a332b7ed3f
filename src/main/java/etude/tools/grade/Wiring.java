package etude.tools.grade;

import etude.driver.DriverException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * Checks that the commands under test work at all. If they never do, every valid program would be reported as a bug,
 * and every invalid one would pass as rejected.
 */
public final class Wiring {
    /** More than one, since a compiler may just have a bug in the very shortest. */
    private static final int TRIED_PER_SUITE = 3;

    private Wiring() {}

    /**
     * Tries the shortest valid programs of some suites, until one is compiled and ends with the right status. What it
     * prints does not matter here. If there is no such program, the result is the failure of the first.
     */
    public static Optional<Result> check(CompilerUnderTest compiler, List<List<Case>> suites) throws DriverException {
        List<Result> failures = new ArrayList<>();
        for (Case test : suites.stream()
                .flatMap(suite -> shortest(suite).stream())
                .distinct()
                .toList()) {
            Outcome outcome = compiler.attempt(test);
            if (outcome instanceof Outcome.Finished run
                    && run.status() == ((Expectation.Exit) test.expected()).status()) {
                return Optional.empty();
            }
            failures.add(new Judge(compiler).judge(test, outcome));
        }
        return failures.stream().findFirst();
    }

    private static List<Case> shortest(List<Case> suite) {
        return suite.stream()
                .filter(test -> test.expected() instanceof Expectation.Exit
                        && test.stdin().isEmpty())
                .sorted(Comparator.comparingInt(test -> test.source().length()))
                .limit(TRIED_PER_SUITE)
                .toList();
    }
}

package etude.tools.grade.report;

import etude.tools.grade.Case;
import etude.tools.grade.CaseFailure;
import etude.tools.grade.Report;
import etude.tools.grade.Report.Finding;
import etude.tools.grade.Result;
import etude.tools.grade.Verdict;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The report for the terminal. One bug often fails many cases, so it explains only the shortest few of each kind and
 * names the others. The counts come last, so that they stay on the screen.
 */
public final class TextReport {
    private static final int EXPLAINED_PER_VERDICT = 2;
    private static final int NAMED = 12;
    private static final int WIDTH = 100;
    private static final Comparator<Case> SHORTEST =
            Comparator.comparingInt(test -> test.source().length());

    private final StringBuilder text = new StringBuilder();
    private final boolean explainsAll;
    private boolean hasLeftOut;

    private TextReport(boolean explainsAll) {
        this.explainsAll = explainsAll;
    }

    public static String of(Report report, boolean explainsAll) {
        TextReport writer = new TextReport(explainsAll);
        byVerdict(report.suite()).forEach((verdict, failed) -> writer.group(verdict, failed, EXPLAINED_PER_VERDICT));
        writer.findings(report.findings());
        List<Result> unshrunk = report.random().stream()
                .filter(result -> report.findingFor(result).isEmpty())
                .toList();
        byVerdict(unshrunk)
                .forEach((verdict, failed) ->
                        writer.group(verdict, failed, report.findings().isEmpty() ? 1 : 0));
        if (writer.hasLeftOut) {
            writer.text.append("--all explains every failure.\n");
        }
        writer.count("Suite cases:     ", report.suite());
        writer.count("Random programs: ", report.random());
        return writer.text.toString();
    }

    /** What is shown in place of a report if the commands work for no program. */
    public static String ofWiring(Result smallest) {
        return FailureText.of(smallest.test(), smallest.failure().orElseThrow()) + "\n";
    }

    private static Map<Verdict, List<Result>> byVerdict(List<Result> results) {
        Map<Verdict, List<Result>> groups = new EnumMap<>(Verdict.class);
        for (Result result : results) {
            result.failure()
                    .ifPresent(failure -> groups.computeIfAbsent(failure.verdict(), verdict -> new ArrayList<>())
                            .add(result));
        }
        return groups;
    }

    private void group(Verdict verdict, List<Result> failed, int limit) {
        List<Result> explained = failed.stream()
                .sorted(Comparator.comparing(Result::test, SHORTEST))
                .limit(explainsAll ? failed.size() : limit)
                .toList();
        for (Result result : explained) {
            explain(result.test().name(), result.test(), result.failure().orElseThrow());
        }
        List<String> others = failed.stream()
                .filter(result -> !explained.contains(result))
                .map(result -> result.test().name())
                .toList();
        if (!others.isEmpty()) {
            hasLeftOut = true;
            wrap("FAIL " + others.size() + " more, " + verdict + ":", Excerpts.first(others, NAMED));
        }
    }

    private void findings(List<Finding> findings) {
        for (Finding finding : findings) {
            int others = finding.origins().size() - 1;
            String title = finding.test().name()
                    + (others == 0 ? "" : " and " + others + " more")
                    + (finding.isCutShort() ? ", shrunk until --shrink-time ran out" : ", shrunk");
            explain(title, finding.test(), finding.failure());
        }
    }

    private void explain(String title, Case test, CaseFailure failure) {
        text.append("FAIL " + Excerpts.safe(title) + ": " + failure.verdict() + "\n");
        text.append(FailureText.of(test, failure)).append('\n');
    }

    private void wrap(String heading, List<String> names) {
        int lineStart = text.length();
        text.append(heading);
        for (String name : names) {
            if (text.length() - lineStart + name.length() >= WIDTH) {
                lineStart = text.append('\n').length();
                text.append("    ");
            }
            text.append(' ').append(Excerpts.safe(name));
        }
        text.append("\n\n");
    }

    private void count(String label, List<Result> results) {
        if (results.isEmpty()) {
            return;
        }
        StringJoiner failures = new StringJoiner(", ", " (", ")").setEmptyValue("");
        byVerdict(results).forEach((verdict, failed) -> failures.add(verdict + ": " + failed.size()));
        long passed = results.stream().filter(Result::passed).count();
        text.append(label + passed + " of " + results.size() + " passed" + failures + "\n");
    }
}

package etude.tools.grade.report;

import etude.tools.grade.Case;
import etude.tools.grade.CaseFailure;
import etude.tools.grade.Report;
import etude.tools.grade.Result;
import java.util.List;
import java.util.Locale;

/** Tells the author of a compiler about one failure: the program, its input, and what went wrong. */
final class FailureText {
    private static final int SOURCE_LINES = 40;
    private static final int DIFF_LINES = 14;
    private static final int MESSAGE_LINES = 3;

    private final StringBuilder text = new StringBuilder();

    private FailureText() {}

    /** For a random program that was shrunk, this describes the shrunk program. */
    static String of(Result result, CaseFailure failure, Report report) {
        return report.findingFor(result)
                .map(finding -> of(finding.test(), finding.failure()))
                .orElseGet(() -> of(result.test(), failure));
    }

    static String of(Case test, CaseFailure failure) {
        FailureText explanation = new FailureText();
        explanation.program(test);
        explanation.problem(failure);
        return explanation.text.toString();
    }

    private void program(Case test) {
        List<String> source = Excerpts.first(test.source().lines().toList(), SOURCE_LINES);
        for (int i = 0; i < source.size(); i++) {
            line(String.format(Locale.ROOT, "%4d | %s", i + 1, source.get(i)).stripTrailing());
        }
        if (!test.arguments().isEmpty()) {
            line("  Arguments: " + String.join(" ", test.arguments()));
        }
        block("Input:", Excerpts.first(test.stdin().lines().toList(), MESSAGE_LINES));
    }

    private void problem(CaseFailure failure) {
        line("  " + failure.summary());
        failure.difference()
                .map(outputs -> Diff.lines(outputs.expected(), outputs.actual()))
                .ifPresent(diff -> block("Output (- expected, + yours):", Excerpts.first(diff, DIFF_LINES)));
        block(
                "It said:",
                Excerpts.ends(failure.messages().stripTrailing().lines().toList(), MESSAGE_LINES));
    }

    private void block(String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            line("  " + heading);
            lines.forEach(line -> line("    " + line));
        }
    }

    private void line(String line) {
        text.append(Excerpts.safe(line)).append('\n');
    }
}

package etude.tools.grade.report;

import etude.driver.DriverException;
import etude.tools.grade.Case;
import etude.tools.grade.Expectation;
import etude.tools.grade.Report;
import java.nio.file.Path;

/**
 * Saves each shrunk program with its expected output and its explanation, so that the user can reproduce the failure.
 */
public final class Reproducers {
    private Reproducers() {}

    public static void write(Report report, Path folder) throws DriverException {
        for (Report.Finding finding : report.findings()) {
            Case test = finding.test();
            TextFiles.write(folder.resolve(test.name() + test.language().extension()), test.source());
            if (test.expected() instanceof Expectation.Run run) {
                TextFiles.write(folder.resolve(test.name() + ".expected"), run.stdout());
            }
            TextFiles.write(folder.resolve(test.name() + ".txt"), FailureText.of(test, finding.failure()));
        }
    }
}

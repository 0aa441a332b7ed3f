package etude.grade.report;

import etude.api.driver.DriverException;
import etude.grade.Case;
import etude.grade.Expectation;
import etude.grade.Report;
import java.nio.file.Path;

/** Saves each shrunk program, with what it takes to try it by hand. */
public final class Reproducers {
    private Reproducers() {}

    public static void write(Report report, Path folder) throws DriverException {
        for (Report.Finding finding : report.findings()) {
            Case test = finding.test();
            TextFiles.write(folder.resolve(test.name() + test.language().extension()), test.source());
            if (test.expected() instanceof Expectation.Run run) {
                TextFiles.write(folder.resolve(test.name() + ".expected"), run.stdout());
            }
            TextFiles.write(folder.resolve(test.name() + ".txt"), Explanation.of(test, finding.failure()));
        }
    }
}

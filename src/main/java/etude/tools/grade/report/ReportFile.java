package etude.tools.grade.report;

import etude.driver.DriverException;
import etude.tools.grade.Report;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A file for a report that other tools read. Its extension chooses the format. */
public final class ReportFile {
    private final Path path;
    private final Function<Report, String> format;
    private final UnaryOperator<String> refusalFormat;

    /** Refuses an unknown extension at once, rather than after the grading. */
    public ReportFile(Path path) throws DriverException {
        this.path = path;
        String name = path.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".xml")) {
            format = JUnitReport::of;
            refusalFormat = JUnitReport::ofRefusal;
        } else if (name.endsWith(".json")) {
            format = GradescopeReport::of;
            refusalFormat = GradescopeReport::ofRefusal;
        } else {
            throw new DriverException("the name of a report ends in .xml for JUnit, or in .json for Gradescope");
        }
    }

    public void write(Report report) throws DriverException {
        TextFiles.write(path, format.apply(report));
    }

    /** Writes a report without any pass, which says why nothing was graded. */
    public void writeRefusal(String reason) throws DriverException {
        TextFiles.write(path, refusalFormat.apply(reason));
    }
}

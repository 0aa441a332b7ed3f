package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.util.List;

/** Diagnostics for a tool: one document at the end, also when there is nothing to report. */
final class JsonOutput implements DiagnosticOutput {
    private final JsonReport report = new JsonReport();
    private final Console console;
    private final boolean toStandardOutput;

    JsonOutput(Console console, boolean toStandardOutput) {
        this.console = console;
        this.toStandardOutput = toStandardOutput;
    }

    @Override
    public void add(SourceFile source, List<Diagnostic> diagnostics) {
        report.add(source, diagnostics);
    }

    @Override
    public void addUnchecked(String file, DriverException reason) {
        report.addUnchecked(CompilerArguments.displayName(file), String.valueOf(reason.getMessage()));
    }

    @Override
    public void finish() throws DriverException {
        if (toStandardOutput) {
            console.print(report.text());
        } else {
            console.printError(report.text());
        }
    }
}

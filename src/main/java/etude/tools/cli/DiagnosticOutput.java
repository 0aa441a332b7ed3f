package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.ParseResult;

/** Shows the diagnostics of one command, in the form that {@code --format} names. */
sealed interface DiagnosticOutput permits TextOutput, JsonOutput {
    /** Data goes to standard output if it {@code isResult} of the command, and else to standard error as text does. */
    static DiagnosticOutput of(ParseResult arguments, Console console, boolean isResult) throws DriverException {
        String format = arguments.matchedOptionValue("--format", "text");
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "text" -> new TextOutput(console);
            case "json" -> new JsonOutput(console, isResult);
            default -> throw new DriverException("there is no format `" + format + "`; choose one of text, json");
        };
    }

    void add(SourceFile source, List<Diagnostic> diagnostics);

    /** Notes a file that could not be analysed. The line that says so on standard error is the caller's to write. */
    void addUnchecked(String file, DriverException reason);

    /** Ends the output, after the last file. */
    void finish() throws DriverException;
}

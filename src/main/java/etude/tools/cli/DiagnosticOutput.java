package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.Locale;

/** Shows the diagnostics of one command, in the form that {@code --format} names. */
sealed interface DiagnosticOutput permits TextOutput, JsonOutput {
    /**
     * JSON goes to standard output if it is the result of the command ({@code isResult}). Otherwise it goes to standard
     * error, as text does.
     */
    static DiagnosticOutput of(ParsedArguments arguments, Console console, boolean isResult) throws DriverException {
        String format = arguments.value("--format", "text");
        return switch (format.toLowerCase(Locale.ROOT)) {
            case "text" -> new TextOutput(console);
            case "json" -> new JsonOutput(console, isResult);
            default -> throw new DriverException("there is no format `" + format + "`; choose one of text, json");
        };
    }

    void add(SourceFile source, List<Diagnostic> diagnostics);

    /** Records a file that could not be analysed. The caller writes the message about it to standard error. */
    void addUnchecked(String file, DriverException reason);

    /** Ends the output, after the last file. */
    void finish() throws DriverException;
}

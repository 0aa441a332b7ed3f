package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Diagnostics for a person. Each file's diagnostics are printed at once, and one hint to use {@code etude explain}
 * follows at the end.
 */
final class TextOutput implements DiagnosticOutput {
    private final Console console;

    /** The first error, or else the first warning. */
    private @Nullable Diagnostic firstProblem;

    TextOutput(Console console) {
        this.console = console;
    }

    @Override
    public void add(SourceFile source, List<Diagnostic> diagnostics) {
        if (firstProblem != null && !diagnostics.isEmpty()) {
            console.printError("\n");
        }
        console.report(source, diagnostics);
        for (Diagnostic diagnostic : diagnostics) {
            if (firstProblem == null || (diagnostic.isError() && !firstProblem.isError())) {
                firstProblem = diagnostic;
            }
        }
    }

    @Override
    public void addUnchecked(String file, DriverException reason) {
        // The caller's message is enough for a person.
    }

    @Override
    public void finish() {
        if (firstProblem != null) {
            console.printError("\nFor the rule behind a code, with examples, run `etude explain "
                    + firstProblem.code().id() + "`.\n");
        }
    }
}

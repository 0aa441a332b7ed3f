package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Diagnostics for a person: each file's at once, and at the end a single pointer to {@code etude explain}. */
final class TextOutput implements DiagnosticOutput {
    private final Console console;

    /** The first error, or else the first warning. */
    private @Nullable Diagnostic foremost;

    TextOutput(Console console) {
        this.console = console;
    }

    @Override
    public void add(SourceFile source, List<Diagnostic> diagnostics) {
        if (foremost != null && !diagnostics.isEmpty()) {
            console.printError("\n");
        }
        console.report(source, diagnostics);
        for (Diagnostic diagnostic : diagnostics) {
            if (foremost == null || (diagnostic.isError() && !foremost.isError())) {
                foremost = diagnostic;
            }
        }
    }

    @Override
    public void addUnchecked(String file, DriverException reason) {
        // The caller's line says all that a person needs.
    }

    @Override
    public void finish() {
        if (foremost != null) {
            console.printError("\nFor the rule behind a code, with examples, run `etude explain "
                    + foremost.code().id() + "`.\n");
        }
    }
}

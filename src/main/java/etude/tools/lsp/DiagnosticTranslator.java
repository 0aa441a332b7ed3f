package etude.tools.lsp;

import etude.driver.CompilerBugException;
import etude.driver.DriverException;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.StringJoiner;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DiagnosticTag;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.Range;

/** Translates the compiler's diagnostics into those of the Language Server Protocol. */
final class DiagnosticTranslator {
    private static final String SOURCE = "etude";

    private DiagnosticTranslator() {}

    static PublishDiagnosticsParams of(Document document) {
        List<org.eclipse.lsp4j.Diagnostic> problems;
        try {
            Snapshot file = document.snapshot();
            problems = file.compilation().diagnostics().stream()
                    .map(diagnostic -> translate(diagnostic, file.positions()))
                    .toList();
        } catch (DriverException e) {
            problems = aboutWholeFile(String.valueOf(e.getMessage()));
        } catch (CompilerBugException e) {
            problems =
                    aboutWholeFile("internal error in " + e.phase() + "; this is a bug in Etude, not in your program");
        }
        return new PublishDiagnosticsParams(document.uri(), problems, document.version());
    }

    private static List<org.eclipse.lsp4j.Diagnostic> aboutWholeFile(String message) {
        Range start = new Range(new Position(0, 0), new Position(0, 0));
        return List.of(new org.eclipse.lsp4j.Diagnostic(start, message, DiagnosticSeverity.Error, SOURCE));
    }

    static org.eclipse.lsp4j.Diagnostic translate(Diagnostic diagnostic, Positions positions) {
        var problem = new org.eclipse.lsp4j.Diagnostic(
                positions.range(diagnostic.span()),
                message(diagnostic),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                SOURCE,
                diagnostic.code().id());
        problem.setRelatedInformation(diagnostic.secondary().stream()
                .map(label -> new DiagnosticRelatedInformation(positions.location(label.span()), label.text()))
                .toList());
        if (diagnostic.code().isLint()) {
            problem.setTags(List.of(DiagnosticTag.Unnecessary));
        }
        return problem;
    }

    /** The protocol has no place for a label or for help, so they follow on lines of their own. */
    private static String message(Diagnostic diagnostic) {
        StringJoiner lines = new StringJoiner("\n").add(diagnostic.message());
        if (!diagnostic.primary().text().isEmpty()) {
            lines.add(diagnostic.primary().text());
        }
        diagnostic.help().forEach(help -> lines.add("help: " + help.text()));
        return lines.toString();
    }
}

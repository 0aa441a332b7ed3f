package etude.fuzz;

import etude.source.SourceFile;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticRenderer;
import etude.source.diagnostic.Edit;
import java.util.List;

/** What must hold of any diagnostics. */
final class Reports {
    private Reports() {}

    /** They can be shown without a control character, and their edits can be applied. */
    static void check(SourceFile source, List<Diagnostic> diagnostics) {
        String shown = new DiagnosticRenderer(false).render(source, diagnostics);
        if (shown.chars().anyMatch(c -> c != '\n' && Character.isISOControl(c))) {
            throw new AssertionError("a control character would reach the terminal");
        }
        for (Diagnostic diagnostic : diagnostics) {
            source.text(diagnostic.span());
            diagnostic.secondary().forEach(label -> source.text(label.span()));
            diagnostic.help().forEach(help -> Edit.apply(source.text(), help.edits()));
        }
    }
}

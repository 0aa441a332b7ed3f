package etude.tools.lsp;

import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Offers each piece of help that comes with edits, for the diagnostics on the lines of the selection. */
final class QuickFixes {
    private QuickFixes() {}

    static List<Either<Command, CodeAction>> of(Snapshot file, CodeActionParams request) {
        List<String> wanted = request.getContext().getOnly();
        if (wanted != null && !wanted.contains(CodeActionKind.QuickFix) && !wanted.contains(CodeActionKind.Empty)) {
            return List.of();
        }
        List<Either<Command, CodeAction>> fixes = new ArrayList<>();
        for (Diagnostic diagnostic : file.compilation().diagnostics()) {
            if (shareALine(file.positions().range(diagnostic.span()), request.getRange())) {
                diagnostic.help().stream()
                        .filter(help -> !help.edits().isEmpty())
                        .forEach(help -> fixes.add(Either.forRight(fix(diagnostic, help, file.positions()))));
            }
        }
        return fixes;
    }

    private static boolean shareALine(Range a, Range b) {
        return a.getStart().getLine() <= b.getEnd().getLine()
                && b.getStart().getLine() <= a.getEnd().getLine();
    }

    private static CodeAction fix(Diagnostic diagnostic, Diagnostic.Help help, Positions positions) {
        CodeAction fix = new CodeAction(help.text());
        fix.setKind(CodeActionKind.QuickFix);
        fix.setDiagnostics(List.of(DiagnosticTranslator.translate(diagnostic, positions)));
        fix.setEdit(positions.edit(help.edits()));
        return fix;
    }
}

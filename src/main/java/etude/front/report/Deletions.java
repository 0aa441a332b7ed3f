package etude.front.report;

import etude.source.Span;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.ArrayList;
import java.util.List;

/** Widens the edits that delete a token, so that they leave no stray blank and no empty line behind. */
final class Deletions {
    private Deletions() {}

    static Diagnostic tidy(Diagnostic diagnostic, String text) {
        List<Diagnostic.Help> tidied = new ArrayList<>();
        for (Diagnostic.Help help : diagnostic.help()) {
            List<Edit> edits = new ArrayList<>();
            for (Edit edit : help.edits()) {
                edits.add(edit.replacement().isEmpty() ? Edit.delete(withBlanks(edit.span(), text)) : edit);
            }
            tidied.add(new Diagnostic.Help(help.text(), edits));
        }
        return diagnostic.withHelp(tidied);
    }

    private static Span withBlanks(Span token, String text) {
        int start = token.start();
        while (start > 0 && isBlank(text.charAt(start - 1))) {
            start--;
        }
        int end = token.end();
        while (end < text.length() && isBlank(text.charAt(end))) {
            end++;
        }
        boolean endsLine = end == text.length() || text.charAt(end) == '\n';
        if (start == 0 || text.charAt(start - 1) == '\n') {
            // The indentation stays, unless the line has nothing else.
            return endsLine ? new Span(start, Math.min(end + 1, text.length())) : new Span(token.start(), end);
        }
        boolean needsNoBlank = endsLine || end > token.end() || ";,)".indexOf(text.charAt(end)) >= 0;
        return needsNoBlank ? new Span(start, token.end()) : token;
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\t';
    }
}

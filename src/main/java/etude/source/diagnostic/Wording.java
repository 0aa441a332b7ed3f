package etude.source.diagnostic;

import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/** Helpers that build the text of messages and edits. */
public final class Wording {
    private static final int LONGEST_QUOTE = 72;

    private Wording() {}

    /** A name, type or piece of code in backquotes, cut short if it is long. */
    public static String quote(Object code) {
        String text = code.toString();
        if (text.codePointCount(0, text.length()) > LONGEST_QUOTE) {
            text = text.substring(0, text.offsetByCodePoints(0, LONGEST_QUOTE)) + "...";
        }
        return "`" + text + "`";
    }

    /** "no arguments", "1 argument", "2 arguments". */
    public static String count(int number, String noun) {
        return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
    }

    /** Adds a help, with an edit, that replaces the text which the error marks with {@code meant}. */
    public static Diagnostic replace(Diagnostic error, String meant) {
        return error.help("write " + quote(meant), new Edit(error.span(), meant));
    }

    /** A short piece of code as it reads after some {@code edits}, which all lie inside it. */
    public static String preview(SourceFile source, Span code, List<Edit> edits) {
        List<Edit> shifted = new ArrayList<>();
        for (Edit edit : edits) {
            Span span = new Span(edit.span().start() - code.start(), edit.span().end() - code.start());
            shifted.add(new Edit(span, edit.replacement()));
        }
        return Edit.apply(source.text(code), shifted);
    }

    /** An edit that writes a keyword in place of a span, with the spaces that it needs there. */
    public static Edit wordAt(SourceFile source, Span span, String word) {
        String text = source.text();
        boolean spaceBefore = span.start() > 0 && " \t\n([".indexOf(text.charAt(span.start() - 1)) < 0;
        boolean spaceAfter = span.end() < text.length() && !Character.isWhitespace(text.charAt(span.end()));
        return new Edit(span, (spaceBefore ? " " : "") + word + (spaceAfter ? " " : ""));
    }
}

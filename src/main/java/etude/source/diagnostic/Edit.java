package etude.source.diagnostic;

import etude.source.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A change that an editor can apply automatically: the text of {@code span} becomes {@code replacement}. */
public record Edit(Span span, String replacement) {
    public static Edit insertBefore(Span span, String text) {
        return new Edit(Span.at(span.start()), text);
    }

    public static Edit insertAfter(Span span, String text) {
        return new Edit(Span.at(span.end()), text);
    }

    public static Edit delete(Span span) {
        return new Edit(span, "");
    }

    /** The text after all of {@code edits}, which must not overlap. Insertions at one place keep their order. */
    public static String apply(String text, List<Edit> edits) {
        List<Edit> ordered = new ArrayList<>(edits);
        ordered.sort(
                Comparator.comparingInt((Edit edit) -> edit.span.start()).thenComparingInt(edit -> edit.span.end()));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : ordered) {
            result.append(text, copied, edit.span.start()).append(edit.replacement);
            copied = edit.span.end();
        }
        return result.append(text, copied, text.length()).toString();
    }
}

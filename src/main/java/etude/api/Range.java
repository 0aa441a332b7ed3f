package etude.api;

import etude.source.SourceFile;
import etude.source.Span;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A part of a program's text, which may be empty. Two ranges are equal if their starts and ends are equal. */
public final class Range {
    private final Position start;
    private final Position end;

    Range(SourceFile source, Span span) {
        this.start = new Position(source, span.start());
        this.end = new Position(source, span.end());
    }

    /** The place before its first character. */
    public Position start() {
        return start;
    }

    /** The place after its last character. */
    public Position end() {
        return end;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Range that && start.equals(that.start) && end.equals(that.end);
    }

    @Override
    public int hashCode() {
        return Objects.hash(start, end);
    }

    /** The range as {@code LINE:COLUMN-LINE:COLUMN}. */
    @Override
    public String toString() {
        return start + "-" + end;
    }
}

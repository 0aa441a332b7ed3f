package etude.api;

import etude.source.SourceFile;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place before a character of a program's text, or at its end. Two are equal if all their numbers are. */
public final class Position {
    private final int line;
    private final int column;
    private final int index;

    Position(SourceFile source, int index) {
        this.line = source.line(index);
        this.column = source.column(index);
        this.index = index;
    }

    /** The line, from 1. */
    public int line() {
        return line;
    }

    /** The column, from 1, in Unicode code points. A tab is one. */
    public int column() {
        return column;
    }

    /** The index in {@link Program#text()}, from 0, in {@code char}s as {@link String#substring} takes it. */
    public int index() {
        return index;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Position that && line == that.line && column == that.column && index == that.index;
    }

    @Override
    public int hashCode() {
        return Objects.hash(line, column, index);
    }

    /** The position as {@code LINE:COLUMN}. */
    @Override
    public String toString() {
        return line + ":" + column;
    }
}

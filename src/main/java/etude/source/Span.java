package etude.source;

/** The characters of a {@link SourceFile} from offset {@code start} up to, but not including, {@code end}. */
public record Span(int start, int end) {
    public Span {
        if (start < 0 || end < start) {
            throw new IllegalArgumentException("not a span: " + start + ".." + end);
        }
    }

    /** The empty span at an offset. */
    public static Span at(int offset) {
        return new Span(offset, offset);
    }

    public int length() {
        return end - start;
    }

    /** The part of this span that lies in front of {@code part}, such as a function without its body. */
    public Span before(Span part) {
        return new Span(start, part.start);
    }

    /** The last character of a span that is not empty, such as the closing brace of a block. */
    public Span lastCharacter() {
        return new Span(end - 1, end);
    }

    /** The smallest span that covers this one and {@code other}. */
    public Span to(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }
}

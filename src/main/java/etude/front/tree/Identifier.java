package etude.front.tree;

import etude.source.Span;

/** One mention of a name. Its text is empty where the parser found no name. */
public record Identifier(String text, Span span) {
    public boolean isMissing() {
        return text.isEmpty();
    }

    @Override
    public String toString() {
        return text;
    }
}

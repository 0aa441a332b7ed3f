package etude.lang;

import etude.source.Span;
import etude.syntax.Highlight;

/**
 * A token or a comment, as tools see it.
 *
 * @param kind the language's name for this kind of token, such as {@code LEFT_PAREN}
 */
public record Lexeme(String kind, Highlight category, Span span) {}

package etude.source;

/**
 * A token or a comment, as tools see it.
 *
 * @param kind the language's name for this kind of token, such as {@code LEFT_PAREN}
 * @param code the language's number for this kind of token
 */
public record Lexeme(String kind, int code, Highlight category, Span span) {}

package etude.source;

/** The classes of token that an editor colours differently. */
public enum Highlight {
    KEYWORD,
    /** A reserved word that names a type. */
    TYPE,
    NAME,
    NUMBER,
    STRING,
    OPERATOR,
    PUNCTUATION,
    COMMENT,
    /** Text that is not a token of the language. */
    INVALID
}

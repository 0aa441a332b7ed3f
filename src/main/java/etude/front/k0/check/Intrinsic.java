package etude.front.k0.check;

/**
 * The built-in operations that implement the entries of the {@link Library}. A method's receiver is its first argument.
 */
public enum Intrinsic {
    PRINT,
    PRINT_LINE,
    READ_LINE,
    READ_LINE_OR_NULL,

    LENGTH,
    CHAR_AT,
    EQUALS,
    SUBSTRING,
    ARRAY_OF,

    TEXT,
    /** The same number in the type of the result. */
    CONVERT,
    TO_BYTE,
    TO_CHAR,
    PARSE,
    PARSE_OR_NULL,

    ABS,
    MIN,
    MAX,
    POW,
    SIN,
    COS,
    TAN,
    SQRT,
    PI,

    NEW_RANDOM,
    NEXT_INT,
    /** Takes a number from the shared generator, which {@code Random.nextInt} uses. */
    SHARED_NEXT_INT
}

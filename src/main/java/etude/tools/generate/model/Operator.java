package etude.tools.generate.model;

/**
 * The operators, built-in functions and jumps. {@link Typing} says what operands each takes. A <em>place</em> (an
 * l-value) is a variable, a {@link #DEREFERENCE} or an {@link #INDEX}.
 */
public enum Operator {
    NEGATE(1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    REMAINDER(2),
    ABS(1),
    MIN(2),
    MAX(2),
    SQRT(1),
    FLOOR(1),
    /** A power of a real. The result is defined only if the exponent is a whole number and the power is exact. */
    POW(2),

    LESS(2),
    LESS_EQUAL(2),
    GREATER(2),
    GREATER_EQUAL(2),
    EQUAL(2),
    NOT_EQUAL(2),
    /** The same as {@link #EQUAL}, except that it compares strings by identity. */
    IDENTICAL(2),
    NOT_IDENTICAL(2),
    /** Whether the first operand lies between the other two, both included. */
    IN_RANGE(3),
    NOT(1),
    AND(2),
    OR(2),
    XOR(2),

    /** Stores in a place. It is a statement if its type is unit, and otherwise gives the stored value. */
    ASSIGN(2),
    /** Adds to a number, or appends the text of any value to a string. */
    ADD_ASSIGN(2),
    SUBTRACT_ASSIGN(2),
    /** Adds one to a place. Unless it is a statement, it gives the old value. */
    INCREMENT(1),
    DECREMENT(1),

    ADDRESS(1),
    DEREFERENCE(1),
    NEW(1),
    DELETE(1),
    /** Takes the size, and an expression that is evaluated for each element. */
    NEW_ARRAY(2),
    INDEX(2),
    SIZE(1),

    /** Joins a string and the text of any value. */
    CONCATENATE(2),
    /** Joins the texts of any number of values. */
    TEMPLATE(-1),
    LENGTH(1),
    CHAR_AT(2),
    SUBSTRING(3),
    /** The number that a string spells. If there is none, a nullable result is null, and any other is an error. */
    PARSE(1),

    /** A generator of pseudorandom numbers with the given seed. */
    NEW_RANDOM(1),
    /** The next number of a generator. A second operand is a bound that the number stays below. */
    NEXT_INT(-1),

    /** A conversion to the type of the operation, written as a cast. */
    CAST(1),
    /** A conversion that is implicit, or is written as a method call. */
    CONVERT(1),

    /** Converts a value to its nullable type. */
    WRAP(1),
    ELVIS(2),
    NOT_NULL(1),
    /** A variable as its base type, where a test has shown that it is not null. */
    SMART_CAST(1),
    SAFE_LENGTH(1),

    /**
     * Reads a command-line argument in {@code main}. The operand is a literal, which says what the argument must be and
     * does not appear in the source. So a tree carries its own input, and the input shrinks with the tree.
     */
    ARGUMENT(1),
    /** The same as {@link #ARGUMENT}, but each evaluation reads a line of standard input. */
    READ(1),
    /** Writes a value and a line feed. */
    PRINT(1),
    /** Makes a statement of an expression. */
    DISCARD(1),
    /** Has no operand in a function without a result. */
    RETURN(-1),
    BREAK(0),
    CONTINUE(0);

    /** The number of operands, or -1 if it varies. */
    private final int arity;

    Operator(int arity) {
        this.arity = arity;
    }

    boolean takes(int operands) {
        return arity < 0 || arity == operands;
    }

    /** Whether it writes to its first operand. */
    public boolean assigns() {
        return switch (this) {
            case ASSIGN, ADD_ASSIGN, SUBTRACT_ASSIGN, INCREMENT, DECREMENT -> true;
            default -> false;
        };
    }
}

package etude.ir;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.I32;
import static etude.ir.Primitive.I64;
import static etude.ir.Primitive.STRING;
import static etude.ir.Primitive.VOID;

import java.util.List;
import java.util.Locale;

/**
 * The run-time library as the IR sees it. Each routine is written once in Java and once in C.
 *
 * <p>A call of a routine that can fail carries the message to fail with, so the front end words every run-time error.
 * The routine fills the message's {@code {}}. No routine reads or writes a field, an element or a global.
 */
public enum Routine implements Attribute {
    /** Writes a number in decimal, and a line feed. */
    PRINTLN_I32(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I32),
    PRINTLN_I64(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, I64),
    /** Writes {@code true} or {@code false}, and a line feed. */
    PRINTLN_BOOL(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, BOOL),
    PRINT_STRING(Topic.PRINTING, Effect.EXTERNAL, Failure.NEVER, VOID, STRING),

    /** Whether standard input is used up. Like all input, it flushes the output before it waits. */
    END_OF_INPUT(Topic.READING, Effect.EXTERNAL, Failure.NEVER, BOOL),
    /**
     * Reads a line that holds {@code -?[0-9]+} between any spaces, tabs and carriage returns. Fails with the trimmed
     * line if it holds anything else or the number does not fit.
     */
    READ_INTEGER_LINE(Topic.READING, Effect.EXTERNAL, Failure.POSSIBLE, I64),

    /** Fails with the number of command-line arguments unless there are exactly as many as given. */
    EXPECT_ARGUMENTS(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, VOID, I32),
    /** The argument at an index from 0, which must exist. Fails with its text unless it is {@code [+-]?[0-9]+} and fits. */
    I32_ARGUMENT(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, I32, I32),
    /** Likewise, for {@code true}, {@code false}, {@code 1} or {@code 0}. */
    BOOL_ARGUMENT(Topic.ARGUMENTS, Effect.EXTERNAL, Failure.POSSIBLE, BOOL, I32);

    /** A part of the library. In Java it is the class of that name in {@code etude.runtime}. */
    public enum Topic {
        PRINTING,
        READING,
        ARGUMENTS
    }

    private enum Failure {
        NEVER,
        POSSIBLE
    }

    private final Topic topic;
    private final Effect effect;
    private final Failure failure;
    private final FunctionType type;

    Routine(Topic topic, Effect effect, Failure failure, Type result, Type... parameters) {
        this.topic = topic;
        this.effect = effect;
        this.failure = failure;
        this.type = new FunctionType(List.of(parameters), result);
    }

    public Topic topic() {
        return topic;
    }

    public Effect effect() {
        return effect;
    }

    public boolean mayFail() {
        return failure == Failure.POSSIBLE;
    }

    public FunctionType type() {
        return type;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

package etude.ir;

import org.jspecify.annotations.Nullable;

/**
 * What an instruction does, apart from the values that it does it to.
 *
 * @param type the type of the result
 * @param message for an operation that can fail, the text of the run-time error. Each {@code {}} in it stands for the
 *     next of the values that the operation fails with.
 */
public record Operation(
        Opcode opcode,
        Type type,
        @Nullable Attribute attribute,
        @Nullable String message) {
    /** The most values that a check or a failure can show. They are integers. */
    public static final int MAX_MESSAGE_VALUES = 3;

    /**
     * The message of a check that stands in for the limit of the stack. Like that limit, it has no place in the source.
     */
    public static final String STACK_OVERFLOW = "stack overflow";

    public Operation(Opcode opcode, Type type) {
        this(opcode, type, null, null);
    }
}

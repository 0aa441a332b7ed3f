package etude.target.interp;

import static java.util.Objects.requireNonNull;

import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.runtime.Operations;
import org.jspecify.annotations.Nullable;

/**
 * The interpreter's records and arrays, with a test of every precondition on them. An array of booleans is a
 * {@code byte[]}, like a string. An array of numbers is a {@code long[]}, and any other an {@code Object[]}.
 */
final class Heap {
    /** Where a {@code stack_record} was made, which decides how long it may be used. */
    private record Origin(ActivationRecord frame, Instruction instruction) {}

    private static final class Fields {
        final @Nullable Object[] values;
        final @Nullable Origin origin;

        Fields(@Nullable Object[] values, @Nullable Origin origin) {
            this.values = values;
            this.origin = origin;
        }
    }

    private Heap() {}

    static Object newRecord(@Nullable Object[] values) {
        return new Fields(values, null);
    }

    static Object stackRecord(@Nullable Object[] values, ActivationRecord frame, Instruction instruction) {
        return new Fields(values, new Origin(frame, instruction));
    }

    static @Nullable Object getField(@Nullable Object record, int index) {
        return fieldsOf(record)[index];
    }

    static void setField(@Nullable Object record, int index, @Nullable Object value) {
        fieldsOf(record)[index] = value;
    }

    private static @Nullable Object[] fieldsOf(@Nullable Object record) {
        Fields fields = (Fields) dereference(record);
        Origin origin = fields.origin;
        if (origin != null && (origin.frame.isFinished() || origin.frame.valueOf(origin.instruction) != record)) {
            throw new PreconditionViolation("a stack record that no longer exists");
        }
        return fields.values;
    }

    static Object newArray(ArrayType type, long length) {
        if (length < 0) {
            throw new PreconditionViolation("a length of " + length);
        }
        int size = Operations.arrayLength(length);
        if (type.element() == Primitive.BOOL) {
            return new byte[size];
        }
        return Constant.zero(type.element()) instanceof Constant.Null ? new Object[size] : new long[size];
    }

    static long length(@Nullable Object arrayOrString) {
        Object object = dereference(arrayOrString);
        if (object instanceof byte[] bytes) {
            return bytes.length;
        }
        return object instanceof long[] numbers ? numbers.length : ((Object[]) object).length;
    }

    static @Nullable Object getElement(@Nullable Object arrayOrString, long index) {
        Object object = dereference(arrayOrString);
        int at = within(object, index);
        if (object instanceof byte[] bytes) {
            return Byte.toUnsignedLong(bytes[at]);
        }
        return object instanceof long[] numbers ? Long.valueOf(numbers[at]) : ((Object[]) object)[at];
    }

    static void setElement(@Nullable Object array, long index, @Nullable Object value) {
        Object object = dereference(array);
        int at = within(object, index);
        if (object instanceof long[] numbers) {
            numbers[at] = (Long) requireNonNull(value);
        } else if (object instanceof byte[] bytes) {
            bytes[at] = ((Long) requireNonNull(value)).byteValue();
        } else {
            @Nullable Object[] references = (Object[]) object;
            references[at] = value;
        }
    }

    private static int within(Object arrayOrString, long index) {
        long length = length(arrayOrString);
        if (index < 0 || index >= length) {
            throw new PreconditionViolation("index " + index + " for a length of " + length);
        }
        return (int) index;
    }

    static Object dereference(@Nullable Object reference) {
        if (reference == null) {
            throw new PreconditionViolation("a null reference");
        }
        return reference;
    }
}

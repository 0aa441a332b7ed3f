package etude.ir;

import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** A value that is known before the program runs. It belongs to no block, so it can be used anywhere. */
public sealed interface Constant extends Value
        permits Constant.Int, Constant.Real, Constant.Text, Constant.Null, Constant.Foreign, Function {

    /** An integer, or a boolean as 0 or 1. The value is cut to the width of the type and sign-extended. */
    record Int(Primitive type, long value) implements Constant {
        public Int {
            value = Arithmetic.wrap(type, value);
        }

        // Written out to leave the type out of the hash code. That of an enum can differ from run to run.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Int that && type == that.type && value == that.value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }
    }

    /** A floating-point number, rounded to the precision of its type. Equality compares bits. */
    record Real(Primitive type, double value) implements Constant {
        public Real {
            value = type == Primitive.F32 ? (float) value : value;
        }
    }

    /** A string, with one {@code char} for each of its bytes. Equal texts are one object at run time. */
    record Text(String bytes) implements Constant {
        @Override
        public Type type() {
            return Primitive.STRING;
        }

        public byte[] toByteArray() {
            return bytes.getBytes(StandardCharsets.ISO_8859_1);
        }
    }

    /** The reference to nothing. Of a function type, it stands for a variable that is never read. */
    record Null(Type type) implements Constant {}

    /**
     * A C function that the user will link in. It appears only as the callee of a call, which counts as indirect, so
     * the optimizer assumes nothing about it.
     */
    record Foreign(String name, FunctionType type) implements Constant {}

    static Int bool(boolean value) {
        return new Int(Primitive.BOOL, value ? 1 : 0);
    }

    static Int i32(int value) {
        return new Int(Primitive.I32, value);
    }

    static Int i64(long value) {
        return new Int(Primitive.I64, value);
    }

    /** An integer of the given type. */
    static Int integer(Type type, long value) {
        return new Int((Primitive) type, value);
    }

    /** The string that holds the UTF-8 bytes of {@code text}. */
    static Text utf8(String text) {
        return new Text(new String(text.getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1));
    }

    /** False, zero or null: the value that a global or an array element starts with. */
    static Constant zero(Type type) {
        if (type instanceof Primitive primitive && !type.isReference()) {
            return type.isFloat() ? new Real(primitive, 0) : new Int(primitive, 0);
        }
        return new Null(type);
    }
}

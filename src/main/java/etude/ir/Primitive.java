package etude.ir;

import java.util.Locale;

/** The types that have no parts. */
public enum Primitive implements Type {
    /** The type of an instruction or function that yields no value. */
    VOID,
    BOOL,
    I32,
    I64,
    F32,
    F64,
    /** A reference to an immutable sequence of bytes. */
    STRING;

    /** The width of a value of this type, which is an integer or a float. */
    public int bits() {
        return switch (this) {
            case I32, F32 -> 32;
            case I64, F64 -> 64;
            case VOID, BOOL, STRING -> throw new IllegalStateException(this + " is not a number");
        };
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}

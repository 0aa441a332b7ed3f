package etude.target.x86;

import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;

/**
 * The size and kind of an instruction's operands, which AT&amp;T syntax writes as a suffix of the mnemonic.
 *
 * <p>A bool is a {@link #LONG} 0 or 1, except in an array. The upper half of a register that holds a bool or an i32
 * means nothing, so narrowing an i64 takes no instruction.
 */
enum Width {
    BYTE("b"),
    LONG("l"),
    QUAD("q"),
    SINGLE("ss"),
    DOUBLE("sd"),
    /** All 256 bits of a float register. The suffix depends on the type of the lanes, so each rule spells it out. */
    VECTOR("");

    private final String suffix;

    Width(String suffix) {
        this.suffix = suffix;
    }

    static Width of(Type type) {
        if (type.isVector()) {
            return VECTOR;
        }
        if (type.isFloat()) {
            return type == Primitive.F32 ? SINGLE : DOUBLE;
        }
        return type == Primitive.BOOL || type == Primitive.I32 ? LONG : QUAD;
    }

    static Width of(Value value) {
        return of(value.type());
    }

    boolean isFloat() {
        return this == SINGLE || this == DOUBLE;
    }

    String suffix() {
        return suffix;
    }
}

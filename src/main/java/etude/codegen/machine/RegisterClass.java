package etude.codegen.machine;

import etude.ir.Primitive;
import etude.ir.Type;

/** A set of registers that can stand in for each other. */
public enum RegisterClass {
    /** Integers, booleans and addresses. */
    INTEGER,
    FLOAT;

    public static RegisterClass of(Type type) {
        return type.isFloat() ? FLOAT : INTEGER;
    }

    /** A type whose values fill a whole register of this class. */
    public Type widestType() {
        return this == FLOAT ? Primitive.F64 : Primitive.I64;
    }
}

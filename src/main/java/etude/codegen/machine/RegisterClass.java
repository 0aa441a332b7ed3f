package etude.codegen.machine;

import etude.ir.Primitive;
import etude.ir.Type;

/** A set of registers that can stand in for each other. */
public enum RegisterClass {
    /** Integers, booleans and addresses. */
    INTEGER,
    /** Floats and vectors. A float uses only the lowest part of its register. */
    FLOAT;

    public static RegisterClass of(Type type) {
        return type.isFloat() || type.isVector() ? FLOAT : INTEGER;
    }

    /** The widest type that a register of this class can hold, vectors aside. */
    public Type widestType() {
        return this == FLOAT ? Primitive.F64 : Primitive.I64;
    }
}

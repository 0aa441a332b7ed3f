package etude.ir;

/** The type of a value. Types are equal when they have the same structure. */
public sealed interface Type permits Primitive, ArrayType, RecordType, FunctionType, VectorType {
    default boolean isInteger() {
        return this == Primitive.I32 || this == Primitive.I64;
    }

    default boolean isFloat() {
        return this == Primitive.F32 || this == Primitive.F64;
    }

    default boolean isVector() {
        return this instanceof VectorType;
    }

    /** Whether a value of this type points to an object in memory, or is null. */
    default boolean isReference() {
        return this == Primitive.STRING || this instanceof ArrayType || this instanceof RecordType;
    }
}

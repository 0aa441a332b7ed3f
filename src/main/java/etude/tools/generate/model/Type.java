package etude.tools.generate.model;

import java.util.List;

/** The types of all the languages together. */
public sealed interface Type {
    /** The types without parts. {@link Rules#bits()} gives the width of the two kinds of integer. */
    enum Basic implements Type {
        UNIT,
        BOOL,
        INT,
        /** An integer whose overflow is a run-time error. */
        CHECKED_INT,
        BYTE,
        CHAR,
        FLOAT,
        /** A float that a compiler may not reassociate. */
        STRICT_FLOAT,
        DOUBLE,
        STRING
    }

    /** A generator of pseudorandom numbers. */
    record RandomGenerator() implements Type {}

    /** A pointer in hy, and a reference in ek. */
    record Pointer(Type target) implements Type {}

    record Array(Type element) implements Type {}

    record OrNull(Type base) implements Type {}

    /** The type of a function. */
    record Signature(List<Type> parameters, Type result) implements Type {
        public Signature {
            parameters = List.copyOf(parameters);
        }
    }

    default boolean isInteger() {
        return this == Basic.INT || this == Basic.CHECKED_INT;
    }

    default boolean isReal() {
        return this == Basic.FLOAT || this == Basic.STRICT_FLOAT || this == Basic.DOUBLE;
    }

    default boolean isNumber() {
        return isInteger() || isReal();
    }
}

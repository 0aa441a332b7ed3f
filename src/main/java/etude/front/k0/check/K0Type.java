package etude.front.k0.check;

import etude.front.check.CallableType;
import java.util.List;
import java.util.stream.Collectors;

/** The types of k0. Each prints as a program would write it. */
public sealed interface K0Type {
    enum Simple implements K0Type {
        INT("Int"),
        BYTE("Byte"),
        CHAR("Char"),
        DOUBLE("Double"),
        BOOLEAN("Boolean"),
        STRING("String"),
        RANDOM("Random"),
        UNIT("Unit"),
        /** The bottom type, which is a subtype of every type. A jump has this type, because it yields no value. */
        NOTHING("Nothing"),
        /** The type of {@code null}, which is {@code Nothing?}. */
        NULL("null"),
        /** As a parameter in the library: any value with a text form. */
        PRINTABLE("Any?"),
        /** As a parameter in the library: any array. */
        ANY_ARRAY("Array"),
        /** The error type. It is compatible with every type, which prevents cascading errors. */
        UNKNOWN("?");

        private final String written;

        Simple(String written) {
            this.written = written;
        }

        @Override
        public String toString() {
            return written;
        }
    }

    record Array(K0Type element) implements K0Type {
        @Override
        public String toString() {
            return "Array<" + element + ">";
        }
    }

    /** {@code T?}. It comes from {@link #orNull}. */
    record OrNull(K0Type base) implements K0Type {
        @Override
        public String toString() {
            return base + "?";
        }
    }

    /** The type of a function. No value has it. */
    record Signature(List<K0Type> parameters, K0Type result) implements K0Type, CallableType {
        static String list(List<K0Type> types) {
            return types.stream().map(K0Type::toString).collect(Collectors.joining(", ", "(", ")"));
        }

        @Override
        public String toString() {
            return list(parameters) + " -> " + result;
        }
    }

    default boolean isNullable() {
        return this instanceof OrNull || this == Simple.NULL;
    }

    /** This type without its {@code ?}. */
    default K0Type base() {
        return this == Simple.NULL ? Simple.NOTHING : this;
    }

    default K0Type orNull() {
        if (isNullable() || this == Simple.UNKNOWN) {
            return this;
        }
        return this == Simple.NOTHING ? Simple.NULL : new OrNull(this);
    }

    default K0Type orNullIf(boolean isNullable) {
        return isNullable ? orNull() : this;
    }

    default boolean isBasic() {
        return this instanceof Simple simple
                && switch (simple) {
                    case INT, BYTE, CHAR, DOUBLE, BOOLEAN, STRING -> true;
                    default -> false;
                };
    }

    /** The subtype relation: whether a value of this type can be used where another type is expected. */
    default boolean isAssignableTo(K0Type expected) {
        if (equals(expected) || this == Simple.NOTHING || this == Simple.UNKNOWN || expected == Simple.UNKNOWN) {
            return true;
        }
        if (expected == Simple.PRINTABLE) {
            return base().isBasic() || this == Simple.NULL;
        }
        if (expected == Simple.ANY_ARRAY) {
            return this instanceof Array;
        }
        return expected instanceof OrNull && (this == Simple.NULL || equals(expected.base()));
    }
}

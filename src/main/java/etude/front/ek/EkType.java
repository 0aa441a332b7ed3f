package etude.front.ek;

import etude.front.check.CallableType;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;

/** The types of ek. Each {@code toString} writes one as a program would. */
sealed interface EkType {
    enum Basic implements EkType {
        INT,
        CINT,
        FLOAT,
        SFLOAT,
        BOOL,
        VOID,
        /** The error type. It is compatible with every type, which prevents cascading errors. */
        UNKNOWN;

        /**
         * The type that both operands of arithmetic or of a comparison convert to. A {@code bool} counts as
         * {@code int}.
         */
        static Basic common(Basic left, Basic right) {
            if (left == UNKNOWN || right == UNKNOWN) {
                return UNKNOWN;
            } else if (left == FLOAT || right == FLOAT) {
                return FLOAT;
            } else if (left == SFLOAT || right == SFLOAT) {
                return SFLOAT;
            }
            return left == CINT && right == CINT ? CINT : INT;
        }

        /** Two types of one family have the same values, so a reference to one may bind to the other. */
        Basic family() {
            return switch (this) {
                case CINT -> INT;
                case SFLOAT -> FLOAT;
                default -> this;
            };
        }

        @Override
        public String toString() {
            return this == UNKNOWN ? "?" : name().toLowerCase(Locale.ROOT);
        }
    }

    record Reference(boolean isNoalias, EkType target) implements EkType {
        @Override
        public String toString() {
            return (isNoalias ? "noalias ref " : "ref ") + target;
        }
    }

    record Signature(EkType result, List<EkType> parameters) implements EkType, CallableType {
        Signature map(UnaryOperator<EkType> change) {
            List<EkType> changed = new ArrayList<>(parameters);
            changed.replaceAll(change);
            return new Signature(change.apply(result), changed);
        }

        /** The function header that an {@code extern} of this type has. */
        String header(String name) {
            StringJoiner text = new StringJoiner(", ", result + " " + name + "(", ")");
            parameters.forEach(parameter -> text.add(parameter.toString()));
            return text.toString();
        }

        @Override
        public String toString() {
            return header("");
        }
    }

    /** The type that a use of a variable of this type has. */
    default Basic valueType() {
        if (this instanceof Reference reference) {
            return reference.target().valueType();
        }
        return this instanceof Basic basic ? basic : Basic.UNKNOWN;
    }

    default EkType withoutNoalias() {
        return this instanceof Reference reference ? new Reference(false, reference.target()) : this;
    }
}

package etude.front.hy;

import etude.front.check.CallableType;
import java.util.List;
import java.util.stream.Collectors;

/** The types of hy. Each prints as a program would write it. */
sealed interface HyType {
    enum Basic implements HyType {
        INT("Int"),
        BOOL("Bool"),
        UNIT("Unit"),
        /** The error type. It is compatible with every type, which prevents cascading errors. */
        UNKNOWN("?");

        private final String written;

        Basic(String written) {
            this.written = written;
        }

        @Override
        public String toString() {
            return written;
        }
    }

    record Function(List<HyType> parameters, HyType result) implements HyType, CallableType {
        @Override
        public String toString() {
            return parameters.stream().map(HyType::toString).collect(Collectors.joining(", ", "(", ") => ")) + result;
        }
    }

    record Pointer(HyType target) implements HyType {
        @Override
        public String toString() {
            int stars = 1;
            HyType base = target;
            while (base instanceof Pointer pointer) {
                stars++;
                base = pointer.target();
            }
            return (base instanceof Function ? "(" + base + ")" : base.toString()) + "*".repeat(stars);
        }
    }

    /** Structural type equivalence, in which the error type matches anything. hy has no implicit conversions. */
    default boolean isCompatibleWith(HyType expected) {
        if (this == expected || this == Basic.UNKNOWN || expected == Basic.UNKNOWN) {
            return true;
        }
        if (this instanceof Pointer pointer && expected instanceof Pointer other) {
            return pointer.target().isCompatibleWith(other.target());
        }
        return this instanceof Function function
                && expected instanceof Function other
                && areCompatible(function.parameters(), other.parameters())
                && function.result().isCompatibleWith(other.result());
    }

    private static boolean areCompatible(List<HyType> found, List<HyType> expected) {
        boolean isCompatible = found.size() == expected.size();
        for (int i = 0; isCompatible && i < found.size(); i++) {
            isCompatible = found.get(i).isCompatibleWith(expected.get(i));
        }
        return isCompatible;
    }
}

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
        /** The type of something that has an error. It fits everywhere, so that the error is reported only once. */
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

    /** Whether this is the expected type, as far as both are known. Nothing converts. */
    default boolean fits(HyType expected) {
        if (this == expected || this == Basic.UNKNOWN || expected == Basic.UNKNOWN) {
            return true;
        }
        if (this instanceof Pointer pointer && expected instanceof Pointer other) {
            return pointer.target().fits(other.target());
        }
        return this instanceof Function function
                && expected instanceof Function other
                && allFit(function.parameters(), other.parameters())
                && function.result().fits(other.result());
    }

    private static boolean allFit(List<HyType> found, List<HyType> expected) {
        boolean fits = found.size() == expected.size();
        for (int i = 0; fits && i < found.size(); i++) {
            fits = found.get(i).fits(expected.get(i));
        }
        return fits;
    }
}

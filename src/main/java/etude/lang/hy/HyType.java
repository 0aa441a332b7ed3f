package etude.lang.hy;

import etude.syntax.CallableType;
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

    /** Whether two types are the same, as far as they are known. Nothing converts. */
    static boolean match(HyType a, HyType b) {
        if (a == b || a == Basic.UNKNOWN || b == Basic.UNKNOWN) {
            return true;
        }
        if (a instanceof Pointer first && b instanceof Pointer second) {
            return match(first.target(), second.target());
        }
        return a instanceof Function first
                && b instanceof Function second
                && match(first.parameters(), second.parameters())
                && match(first.result(), second.result());
    }

    private static boolean match(List<HyType> a, List<HyType> b) {
        boolean matches = a.size() == b.size();
        for (int i = 0; matches && i < a.size(); i++) {
            matches = match(a.get(i), b.get(i));
        }
        return matches;
    }
}

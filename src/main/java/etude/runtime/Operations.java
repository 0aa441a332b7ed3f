package etude.runtime;

/** What compiled programs call for the operations that the JVM has no instruction for. HotSpot inlines these. */
public final class Operations {
    /** The most elements of an array or bytes of a string, as in the IR and in the C library. */
    public static final int MAX_LENGTH = 2_000_000_000;

    private Operations() {}

    /** The length for a new array. One that no array can have counts as running out of memory. */
    public static int arrayLength(long length) {
        if (length > MAX_LENGTH) {
            throw new OutOfMemoryError();
        }
        return (int) length;
    }

    // HotSpot compiles each of Math's exact methods to the machine's instruction and a jump on overflow.

    public static int addChecked(int a, int b, String failure) {
        try {
            return Math.addExact(a, b);
        } catch (ArithmeticException e) {
            throw failure(failure, a, b);
        }
    }

    public static long addChecked(long a, long b, String failure) {
        try {
            return Math.addExact(a, b);
        } catch (ArithmeticException e) {
            throw failure(failure, a, b);
        }
    }

    public static int subChecked(int a, int b, String failure) {
        try {
            return Math.subtractExact(a, b);
        } catch (ArithmeticException e) {
            throw failure(failure, a, b);
        }
    }

    public static long subChecked(long a, long b, String failure) {
        try {
            return Math.subtractExact(a, b);
        } catch (ArithmeticException e) {
            throw failure(failure, a, b);
        }
    }

    public static int mulChecked(int a, int b, String failure) {
        try {
            return Math.multiplyExact(a, b);
        } catch (ArithmeticException e) {
            throw failure(failure, a, b);
        }
    }

    public static long mulChecked(long a, long b, String failure) {
        try {
            return Math.multiplyExact(a, b);
        } catch (ArithmeticException e) {
            throw failure(failure, a, b);
        }
    }

    // One method for each number of values saves every caller from filling an array.

    public static RuntimeException failure(String text) {
        return Failure.of(text);
    }

    public static RuntimeException failure(String text, long a) {
        return Failure.of(text, a);
    }

    public static RuntimeException failure(String text, long a, long b) {
        return Failure.of(text, a, b);
    }

    public static RuntimeException failure(String text, long a, long b, long c) {
        return Failure.of(text, a, b, c);
    }
}

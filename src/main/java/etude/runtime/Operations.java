package etude.runtime;

/** The operations of the IR that the JVM has no instruction for. HotSpot inlines these methods. */
public final class Operations {
    private Operations() {}

    /** The length for a new array. One that no array can have counts as running out of memory. */
    public static int arrayLength(long length) {
        if (length > Integer.MAX_VALUE) {
            throw new OutOfMemoryError();
        }
        return (int) length;
    }
}

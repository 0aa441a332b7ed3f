package etude.runtime;

import java.util.Random;

/** The routines that deal with the system that runs the program. */
public final class Host {
    private Host() {}

    public static long randomSeed() {
        return new Random().nextLong();
    }

    // Only throwing can end the program and leave the JVM running.
    @SuppressWarnings("DoNotCallSuggester")
    public static void exit(int status) {
        throw new Exit(status & 0xFF);
    }
}

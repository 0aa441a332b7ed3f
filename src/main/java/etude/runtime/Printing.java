package etude.runtime;

import java.nio.charset.StandardCharsets;

/** The routines that write to standard output. */
public final class Printing {
    private Printing() {}

    public static void printlnI32(Run run, int value) {
        printlnI64(run, value);
    }

    public static void printlnI64(Run run, long value) {
        println(run, Long.toString(value));
    }

    public static void printlnBool(Run run, boolean value) {
        println(run, Boolean.toString(value));
    }

    public static void printString(Run run, byte[] string) {
        run.output().write(string);
    }

    private static void println(Run run, String ascii) {
        printString(run, (ascii + "\n").getBytes(StandardCharsets.ISO_8859_1));
    }
}

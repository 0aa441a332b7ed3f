package etude.runtime;

/** The routines that write to standard output. */
public final class Printing {
    private Printing() {}

    public static void printlnI32(Run run, int value) {
        printlnI64(run, value);
    }

    public static void printlnI64(Run run, long value) {
        printI64(run, value);
        printByte(run, '\n');
    }

    public static void printlnBool(Run run, boolean value) {
        println(run, Boolean.toString(value));
    }

    public static void printlnF32(Run run, float value) {
        println(run, FloatText.fixed(value));
    }

    public static void printI32(Run run, int value) {
        printI64(run, value);
    }

    public static void printI64(Run run, long value) {
        run.output().writeDecimal(value);
    }

    public static void printByte(Run run, int value) {
        run.output().writeByte(value);
    }

    public static void printString(Run run, byte[] string) {
        run.output().write(string);
    }

    private static void println(Run run, String ascii) {
        printString(run, Strings.of(ascii + "\n"));
    }
}

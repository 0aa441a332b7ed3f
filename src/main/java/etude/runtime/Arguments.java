package etude.runtime;

import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/** The routines that read the command line. */
public final class Arguments {
    private Arguments() {}

    public static int argumentCount(Run run) {
        return run.arguments().size();
    }

    public static byte[] argumentString(Run run, int index) {
        return run.arguments().get(index).getBytes(StandardCharsets.UTF_8);
    }

    public static void expectArguments(Run run, int count, String failure) {
        if (run.arguments().size() != count) {
            throw Failure.of(failure, run.arguments().size());
        }
    }

    public static int i32Argument(Run run, int index, String failure) {
        byte[] text = argumentString(run, index);
        return parseI32(text, text, failure);
    }

    public static int truncatedI32Argument(Run run, int index, String failure) {
        byte[] text = argumentString(run, index);
        return parseI32(Numerals.withoutFraction(text), text, failure);
    }

    private static int parseI32(byte[] numeral, byte[] argument, String failure) {
        OptionalLong number = Numerals.parseInteger(numeral);
        if (number.isEmpty() || number.getAsLong() != (int) number.getAsLong()) {
            throw Failure.quoting(failure, argument);
        }
        return (int) number.getAsLong();
    }

    public static float f32Argument(Run run, int index, String failure) {
        String text = run.arguments().get(index);
        if (!Numerals.isDecimal(text)) {
            throw Failure.quoting(failure, argumentString(run, index));
        }
        return Float.parseFloat(text);
    }

    public static boolean boolArgument(Run run, int index, String failure) {
        return switch (run.arguments().get(index)) {
            case "1" -> true;
            case "0" -> false;
            default -> boolWordArgument(run, index, failure);
        };
    }

    public static boolean boolWordArgument(Run run, int index, String failure) {
        return switch (run.arguments().get(index)) {
            case "true" -> true;
            case "false" -> false;
            default -> throw Failure.quoting(failure, argumentString(run, index));
        };
    }
}

package etude.runtime;

import java.nio.charset.StandardCharsets;
import java.util.OptionalLong;

/** The routines that read the command line. */
public final class Arguments {
    private Arguments() {}

    public static void expectArguments(Run run, int count, String failure) {
        if (run.arguments().size() != count) {
            throw Failure.of(failure, run.arguments().size());
        }
    }

    public static int i32Argument(Run run, int index, String failure) {
        byte[] text = bytesOf(run, index);
        OptionalLong number = Numerals.parseInteger(text);
        if (number.isEmpty() || number.getAsLong() != (int) number.getAsLong()) {
            throw Failure.quoting(failure, text);
        }
        return (int) number.getAsLong();
    }

    public static boolean boolArgument(Run run, int index, String failure) {
        return switch (run.arguments().get(index)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw Failure.quoting(failure, bytesOf(run, index));
        };
    }

    private static byte[] bytesOf(Run run, int index) {
        return run.arguments().get(index).getBytes(StandardCharsets.UTF_8);
    }
}

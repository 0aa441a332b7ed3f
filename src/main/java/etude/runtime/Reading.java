package etude.runtime;

import java.util.Arrays;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** The routines that read standard input. */
public final class Reading {
    private Reading() {}

    public static boolean endOfInput(Run run) {
        return run.input().peek() == Input.END;
    }

    public static int readByte(Run run) {
        return run.input().read();
    }

    public static byte @Nullable [] readLine(Run run) {
        return endOfInput(run) ? null : run.input().readLine();
    }

    public static long readIntegerLine(Run run, String failure) {
        byte[] line = trim(run.input().readLine());
        OptionalLong number = Numerals.parseInteger(line);
        if (number.isEmpty() || line[0] == '+') {
            throw Failure.quoting(failure, line);
        }
        return number.getAsLong();
    }

    private static byte[] trim(byte[] line) {
        int start = 0;
        int end = line.length;
        while (start < end && isBlank(line[start])) {
            start++;
        }
        while (start < end && isBlank(line[end - 1])) {
            end--;
        }
        return Arrays.copyOfRange(line, start, end);
    }

    private static boolean isBlank(byte b) {
        return b == ' ' || b == '\t' || b == '\r';
    }
}

package etude.target;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.runtime.Run;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.OptionalInt;

/**
 * What one run of a program is given.
 *
 * @param standardStreams whether the three streams are this process's own, which a child process can then inherit
 * @param statistics whether a simulator is to say how many instructions the program has and executes
 * @param memory the size of a simulated machine's memory, if the user has chosen one
 */
public record Invocation(
        List<String> arguments,
        InputStream in,
        OutputStream out,
        OutputStream err,
        boolean standardStreams,
        boolean statistics,
        OptionalInt memory) {
    public Invocation {
        arguments = List.copyOf(arguments);
    }

    /** A run that asks nothing special of a simulator. */
    public Invocation(
            List<String> arguments, InputStream in, OutputStream out, OutputStream err, boolean standardStreams) {
        this(arguments, in, out, err, standardStreams, false, OptionalInt.empty());
    }

    /** A run within this process, for a program whose errors name the given file. */
    public Run newRun(String fileName) {
        return new Run(fileName, arguments, in, out, err);
    }

    /** Shows a simulator's counts, if they were asked for. */
    public void reportStatistics(int instructions, long executed) throws IOException {
        if (statistics) {
            err.write(("instructions: " + instructions + "\nexecuted: " + executed + "\n").getBytes(UTF_8));
            err.flush();
        }
    }
}

package etude.target;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;

/**
 * What one run of a program is given.
 *
 * @param standardStreams whether the three streams are this process's own, which a child process can then inherit
 */
public record Invocation(
        List<String> arguments, InputStream in, OutputStream out, OutputStream err, boolean standardStreams) {
    public Invocation {
        arguments = List.copyOf(arguments);
    }
}

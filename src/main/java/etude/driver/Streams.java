package etude.driver;

import java.io.InputStream;
import java.io.OutputStream;

/**
 * The standard input, output and error of a running program. Etude flushes them and never closes them.
 *
 * @param inheritable whether they are those of this process, so that a native program may use them directly
 */
public record Streams(InputStream in, OutputStream out, OutputStream err, boolean inheritable) {
    public Streams(InputStream in, OutputStream out, OutputStream err) {
        this(in, out, err, false);
    }
}

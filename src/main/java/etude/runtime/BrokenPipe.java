package etude.runtime;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Locale;

/**
 * Recognizes a write that failed because the reader has closed the pipe. Java gives no error number, only the system's
 * words for it, which may be in any language. So we break a pipe of our own to learn them.
 */
public final class BrokenPipe {
    private BrokenPipe() {}

    public static boolean caused(IOException failure) {
        String message = String.valueOf(failure.getMessage());
        return message.toLowerCase(Locale.ROOT).contains("pipe") || isBrokenPipeMessage(message);
    }

    private static boolean isBrokenPipeMessage(String message) {
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException e) {
            return message.equals(e.getMessage());
        }
    }
}

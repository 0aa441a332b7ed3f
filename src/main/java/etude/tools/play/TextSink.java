package etude.tools.play;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.function.Consumer;

/**
 * Decodes bytes to text as soon as they are written. A character that is split between two writes is passed on when it
 * is complete.
 */
final class TextSink extends OutputStream {
    private final CharsetDecoder decoder =
            StandardCharsets.UTF_8.newDecoder().onMalformedInput(CodingErrorAction.REPLACE);
    private final Consumer<String> reader;
    private ByteBuffer pending = ByteBuffer.allocate(0);

    TextSink(Consumer<String> reader) {
        this.reader = reader;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) {
        pending = ByteBuffer.allocate(pending.remaining() + length)
                .put(pending)
                .put(bytes, offset, length)
                .flip();
        decode(false);
    }

    @Override
    public synchronized void close() {
        decode(true);
    }

    private void decode(boolean isLast) {
        CharBuffer text = CharBuffer.allocate(pending.remaining());
        decoder.decode(pending, text, isLast);
        if (text.position() > 0) {
            reader.accept(text.flip().toString());
        }
    }
}

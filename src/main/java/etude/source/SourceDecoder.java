package etude.source;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;

/**
 * Turns the bytes of a file into text, however an editor saved it: UTF-8 or UTF-16, each with or without a byte order
 * mark, and Windows-1252 for any other file.
 */
public final class SourceDecoder {
    /**
     * The size of the largest source file: 16 MiB. A caller needs to read only one byte more to detect a larger file.
     */
    public static final int MAX_BYTES = 16 << 20;

    private static final char REPLACEMENT_CHARACTER = 0xFFFD;

    private SourceDecoder() {}

    /** Decodes the contents of the file that the user knows as {@code name}. */
    public static SourceFile decode(String name, byte[] bytes) throws UnreadableSourceException {
        if (bytes.length > MAX_BYTES) {
            throw new UnreadableSourceException(name + " is larger than 16 MiB, the limit for a source file");
        }
        String text = text(bytes);
        if (isBinary(text)) {
            throw new UnreadableSourceException(name + " is a binary file; give the program's source as plain text");
        }
        return new SourceFile(name, text);
    }

    private static String text(byte[] bytes) {
        if (startsWith(bytes, 0xEF, 0xBB, 0xBF)) {
            return eightBitText(bytes, 3);
        }
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return text(bytes, 2, UTF_16LE);
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return text(bytes, 2, UTF_16BE);
        }
        if (looksLikeUtf16(bytes, 1)) {
            return text(bytes, 0, UTF_16LE);
        }
        if (looksLikeUtf16(bytes, 0)) {
            return text(bytes, 0, UTF_16BE);
        }
        return eightBitText(bytes, 0);
    }

    private static String text(byte[] bytes, int start, Charset charset) {
        return new String(bytes, start, bytes.length - start, charset);
    }

    private static String eightBitText(byte[] bytes, int start) {
        String text = text(bytes, start, UTF_8);
        // Malformed bytes leave a replacement character, so only a text that has one needs the slow, strict decoder.
        if (text.indexOf(REPLACEMENT_CHARACTER) < 0) {
            return text;
        }
        try {
            return UTF_8.newDecoder()
                    .decode(ByteBuffer.wrap(bytes, start, bytes.length - start))
                    .toString();
        } catch (CharacterCodingException notUtf8) {
            return text(bytes, start, Charset.forName("windows-1252"));
        }
    }

    private static boolean startsWith(byte[] bytes, int... prefix) {
        for (int i = 0; i < prefix.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) prefix[i]) {
                return false;
            }
        }
        return true;
    }

    /** Much of any program is ASCII, and in UTF-16 the high byte of each such character is zero. */
    private static boolean looksLikeUtf16(byte[] bytes, int highByte) {
        int asciiUnits = 0;
        for (int i = 0; i + 1 < bytes.length; i += 2) {
            if (bytes[i + highByte] == 0 && bytes[i + 1 - highByte] > 0) {
                asciiUnits++;
            }
        }
        return bytes.length % 2 == 0 && 4 * asciiUnits > bytes.length / 2;
    }

    /**
     * A few NUL characters do not make a file binary, since a comment may contain one. A binary file has many control
     * characters: even in compressed data they are a tenth of the bytes.
     */
    private static boolean isBinary(String text) {
        if (text.indexOf('\0') < 0) {
            return false;
        }
        int controls = 0;
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) < ' ' && !Character.isWhitespace(text.charAt(i))) {
                controls++;
            }
        }
        return controls > 2 && controls > text.length() / 16;
    }
}

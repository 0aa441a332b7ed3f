package etude.driver;

import static java.util.Objects.requireNonNull;

import etude.source.SourceDecoder;
import etude.source.SourceFile;
import etude.source.UnreadableSourceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The text of a program, and the file that it came from if there is one. Diagnostics call it by its name. */
public final class Source {
    private final SourceFile file;
    private final byte[] bytes;
    private final @Nullable Path origin;

    private Source(SourceFile file, byte[] bytes, @Nullable Path origin) {
        this.file = file;
        this.bytes = bytes;
        this.origin = origin;
    }

    public static Source of(String name, String text) {
        return new Source(new SourceFile(name, text), text.getBytes(StandardCharsets.UTF_8), null);
    }

    public static Source read(Path path) throws DriverException {
        return read(path.toString(), path);
    }

    /** Reads a file in any of the usual encodings. A binary file is refused, and so is one above 16 MiB. */
    public static Source read(String name, Path path) throws DriverException {
        if (Files.isDirectory(path)) {
            throw new DriverException(name + " is a folder; name a source file in it");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return decode(name, in, path);
        } catch (IOException e) {
            throw new DriverException("cannot read " + name, e);
        }
    }

    /** Reads a stream as if it were a file, and leaves it open. */
    public static Source read(String name, InputStream in) throws DriverException {
        try {
            return decode(name, in, null);
        } catch (IOException e) {
            throw new DriverException("cannot read " + name, e);
        }
    }

    private static Source decode(String name, InputStream in, @Nullable Path origin)
            throws IOException, DriverException {
        try {
            byte[] bytes = in.readNBytes(SourceDecoder.MAX_BYTES + 1);
            return new Source(SourceDecoder.decode(name, bytes), bytes, origin);
        } catch (UnreadableSourceException e) {
            throw new DriverException(String.valueOf(e.getMessage()));
        }
    }

    /** The decoded text, which the spans of diagnostics and listings point into. */
    public SourceFile file() {
        return file;
    }

    /** The file before decoding, for a loader that has to be as particular as a real machine's. */
    byte[] bytes() {
        return bytes.clone();
    }

    /** Whether {@code path} leads to this source's file, by whatever name or link. */
    private boolean isStoredAt(Path path) throws IOException {
        return origin != null && Files.exists(origin) && Files.exists(path) && Files.isSameFile(origin, path);
    }

    /** Refuses a path that cannot take what is made from this source, or where that could destroy a source. */
    void requireFitForOutput(Path output) throws DriverException, IOException {
        if (isStoredAt(output)) {
            throw new DriverException(
                    "the output would overwrite the source " + file.name() + "; name another with -o");
        }
        if (Files.isDirectory(output)) {
            throw new DriverException("cannot write " + output + ": it is a folder; name a file with -o");
        }
        if (SourceLanguage.ofFile(output.toString()).isPresent()) {
            throw new DriverException("the output " + output + " has the extension of a source; name another with -o");
        }
        if (!Files.isDirectory(requireNonNull(output.toAbsolutePath().getParent()))) {
            throw new DriverException("cannot write " + output + ": its folder does not exist; create it first");
        }
    }
}

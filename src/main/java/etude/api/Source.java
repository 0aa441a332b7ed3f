package etude.api;

import etude.source.SourceDecoder;
import etude.source.SourceFile;
import etude.source.UnreadableSourceException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** The text of a program, and the file that it came from if there is one. Diagnostics call it by its name. */
public final class Source {
    private final SourceFile file;
    private final @Nullable Path origin;

    private Source(SourceFile file, @Nullable Path origin) {
        this.file = file;
        this.origin = origin;
    }

    public static Source of(String name, String text) {
        return new Source(new SourceFile(name, text), null);
    }

    public static Source read(Path path) throws EtudeException {
        return read(path.toString(), path);
    }

    /** Reads a file in any of the usual encodings. A binary file is refused, and so is one above 16 MiB. */
    public static Source read(String name, Path path) throws EtudeException {
        if (Files.isDirectory(path)) {
            throw new EtudeException(name + " is a folder; name a source file in it");
        }
        try (InputStream in = Files.newInputStream(path)) {
            return new Source(decode(name, in), path);
        } catch (IOException e) {
            throw new EtudeException("cannot read " + name, e);
        }
    }

    /** Reads a stream as if it were a file, and leaves it open. */
    public static Source read(String name, InputStream in) throws EtudeException {
        try {
            return new Source(decode(name, in), null);
        } catch (IOException e) {
            throw new EtudeException("cannot read " + name, e);
        }
    }

    private static SourceFile decode(String name, InputStream in) throws IOException, EtudeException {
        try {
            return SourceDecoder.decode(name, in.readNBytes(SourceDecoder.MAX_BYTES + 1));
        } catch (UnreadableSourceException e) {
            throw new EtudeException(String.valueOf(e.getMessage()));
        }
    }

    /** The decoded text, which the spans of diagnostics and listings point into. */
    public SourceFile file() {
        return file;
    }

    /** Whether {@code path} leads to this source's file, by whatever name or link. */
    boolean isStoredAt(Path path) throws IOException {
        return origin != null && Files.exists(origin) && Files.exists(path) && Files.isSameFile(origin, path);
    }
}

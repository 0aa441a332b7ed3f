package etude.target.toolchain;

import static java.util.Objects.requireNonNull;

import etude.target.TargetException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;

/** Writes a file whole or not at all: under another name on the same file system, and then by renaming it. */
public final class AtomicFile {
    /** The work of writing a file. */
    public interface Content {
        void writeTo(Path file) throws TargetException, IOException;
    }

    private AtomicFile() {}

    /** If {@code file} is a symbolic link, the link stays and the file behind it is replaced. */
    public static void write(Path file, Content content) throws TargetException, IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            writeToDevice(file, content);
            return;
        }
        Path destination = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        try (Scratch scratch = Scratch.inside(requireNonNull(destination.getParent()))) {
            Path draft = scratch.file(destination.getFileName().toString());
            content.writeTo(draft);
            Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** A rename would put a plain file in the place of {@code /dev/null} or of a pipe. */
    private static void writeToDevice(Path device, Content content) throws TargetException, IOException {
        try (Scratch scratch = Scratch.temporary(System.getenv())) {
            Path draft = scratch.file("output");
            content.writeTo(draft);
            try (OutputStream out = Files.newOutputStream(device, StandardOpenOption.WRITE)) {
                Files.copy(draft, out);
            }
        }
    }
}

package etude.target.toolchain;

import static java.util.Objects.requireNonNull;

import etude.process.Scratch;
import etude.target.TargetException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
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

    /** As many as Linux follows. */
    private static final int MAX_LINKS = 40;

    private AtomicFile() {}

    /** If {@code file} is a symbolic link, the link stays and the file behind it is replaced. */
    public static void write(Path file, Content content) throws TargetException, IOException {
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            writeToDevice(file, content);
            return;
        }
        Path destination = behindLinks(file);
        try (Scratch scratch = Scratch.inside(requireNonNull(destination.getParent()))) {
            Path draft = scratch.file(destination.getFileName().toString());
            content.writeTo(draft);
            Files.move(draft, destination, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    /** Unlike {@link Path#toRealPath}, this also finds a file that is yet to be made. */
    private static Path behindLinks(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int followed = 0; Files.isSymbolicLink(path); followed++) {
            if (followed == MAX_LINKS) {
                throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        return path;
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

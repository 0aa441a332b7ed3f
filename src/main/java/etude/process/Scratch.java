package etude.process;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A private folder for the files of one job, and the child processes that work on them. Closing it ends the processes
 * and deletes the folder. So does the end of the JVM, as on Ctrl-C, when no {@code finally} block runs.
 */
public final class Scratch implements AutoCloseable {
    private final Thread shutdownHook = new Thread(this::discard, "etude-clean-up");
    private final List<ProcessFamily> families = new ArrayList<>();
    private @Nullable Path folder;
    private boolean discarded;

    private Scratch() {}

    /** Makes one among the system's temporary files. */
    public static Scratch temporary(Map<String, String> environment) throws IOException {
        File chosen = new File(environment.getOrDefault("TMPDIR", ""));
        boolean usable = chosen.isAbsolute() && chosen.isDirectory() && chosen.canWrite();
        // Clang takes each % in the path of its own scratch files for a random digit.
        return inside(
                usable && !chosen.getPath().contains("%")
                        ? chosen.toPath()
                        : Path.of(System.getProperty("java.io.tmpdir")));
    }

    public static Scratch inside(Path parent) throws IOException {
        Scratch scratch = new Scratch();
        try {
            // The hook comes first, so that there is no moment at which the folder would stay behind.
            Runtime.getRuntime().addShutdownHook(scratch.shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            throw interrupted();
        }
        try {
            scratch.create(parent.toAbsolutePath());
        } catch (IOException e) {
            scratch.close();
            throw e;
        }
        return scratch;
    }

    // Files.createTempDirectory would first set up a SecureRandom, which takes longer than a small compilation.
    private synchronized void create(Path parent) throws IOException {
        while (folder == null) {
            requireOpen();
            try {
                folder = createPrivateFolder(parent.resolve(".etude-" + Long.toHexString(System.nanoTime())));
            } catch (FileAlreadyExistsException taken) {
                // The next iteration reads the clock again, and so tries another name.
            }
        }
    }

    private static Path createPrivateFolder(Path path) throws IOException {
        if (!path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            return Files.createDirectory(path);
        }
        Set<PosixFilePermission> ownerOnly = PosixFilePermissions.fromString("rwx------");
        return Files.createDirectory(path, PosixFilePermissions.asFileAttribute(ownerOnly));
    }

    public synchronized Path folder() throws InterruptedIOException {
        requireOpen();
        return requireNonNull(folder);
    }

    public Path file(String name) throws InterruptedIOException {
        return folder().resolve(name);
    }

    /** Starts a process that will not outlive this object. */
    public synchronized Process start(ProcessBuilder builder) throws IOException {
        // A C compiler has scratch files of its own, and cannot delete them once it is killed.
        builder.environment().put("TMPDIR", folder().toString());
        ProcessFamily family = ProcessFamily.start(builder);
        families.add(family);
        return family.leader();
    }

    /** Starts a process whose orphans will not outlive this object either. It has no terminal. */
    public synchronized ProcessFamily startInSession(ProcessBuilder builder) throws IOException {
        requireOpen();
        ProcessFamily family = ProcessFamily.startInSession(builder);
        families.add(family);
        return family;
    }

    /** Kills what is left of a family, and waits for its leader. */
    public void end(ProcessFamily family) {
        family.kill();
        synchronized (this) {
            families.remove(family);
        }
    }

    /** The exit status of a process from {@link #start}. */
    public int waitFor(Process child) throws InterruptedIOException {
        try {
            int status = child.waitFor();
            requireOpen();
            return status;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw interrupted();
        }
    }

    public synchronized void requireOpen() throws InterruptedIOException {
        if (discarded) {
            throw interrupted();
        }
    }

    public static InterruptedIOException interrupted() {
        return new InterruptedIOException("interrupted");
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook runs after all, and finds nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        for (ProcessFamily family : families) {
            family.kill();
        }
        families.clear();
        if (folder != null) {
            delete(folder.toFile());
            folder = null;
        }
    }

    /** Deletes what it can: a file that stays is no reason to fail a job that is done. It follows no link. */
    public static void delete(File file) {
        if (!file.delete() && !Files.isSymbolicLink(file.toPath())) {
            for (File entry : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
                delete(entry);
            }
            file.delete();
        }
    }
}

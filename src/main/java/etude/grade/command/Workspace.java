package etude.grade.command;

import static java.util.Objects.requireNonNull;

import etude.grade.command.Execution.Ending;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * The scratch folders and the processes of one grading. Closing it removes them all, and so does the end of the JVM,
 * as on Ctrl-C.
 *
 * <p>A command's streams are files, not pipes. So a command that does not read, or a child that keeps a stream open,
 * can block nobody.
 */
final class Workspace implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 50;

    private final Limits limits;
    private final Path root;
    private final Thread shutdownHook = new Thread(this::discard, "etude-grade-clean-up");
    private final Set<ProcessFamily> running = new HashSet<>();
    private int folders;
    private boolean discarded;

    Workspace(Limits limits) throws IOException {
        File chosen = new File(System.getenv().getOrDefault("TMPDIR", ""));
        Path parent = chosen.isDirectory() ? chosen.toPath() : Path.of(System.getProperty("java.io.tmpdir"));
        this.limits = limits;
        this.root = Files.createTempDirectory(parent, "etude-grade-").toRealPath();
        Runtime.getRuntime().addShutdownHook(shutdownHook);
    }

    /** A new, empty folder. It lies in one of its own, which takes the streams of the commands that run in it. */
    synchronized Path newFolder() throws IOException {
        requireOpen();
        folders++;
        return Files.createDirectories(root.resolve(Integer.toString(folders)).resolve("case"));
    }

    void remove(Path folder) {
        delete(requireNonNull(folder.getParent()).toFile());
    }

    /** Runs a command within the limits, and leaves none of its processes behind. */
    Execution execute(List<String> command, Path folder, Path stdin, Optional<Path> redirection) throws IOException {
        Path stdout = redirection.orElse(folder.resolveSibling("stdout"));
        Path stderr = folder.resolveSibling("stderr");
        ProcessFamily family = start(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(stdin.toFile())
                .redirectOutput(stdout.toFile())
                .redirectError(stderr.toFile()));
        Ending ending;
        try {
            ending = await(family, stdout, stderr);
        } finally {
            family.kill();
            forget(family);
        }
        return new Execution(ending, family.leader().exitValue(), read(stdout), read(stderr));
    }

    private synchronized ProcessFamily start(ProcessBuilder builder) throws IOException {
        requireOpen();
        ProcessFamily family = ProcessFamily.start(builder);
        running.add(family);
        return family;
    }

    private synchronized void forget(ProcessFamily family) {
        running.remove(family);
        requireOpen();
    }

    private Ending await(ProcessFamily family, Path stdout, Path stderr) {
        long start = System.nanoTime();
        try {
            while (true) {
                boolean ended = family.leader().waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
                if (Math.max(stdout.toFile().length(), stderr.toFile().length()) > limits.outputBytes()) {
                    return Ending.OUT_OF_SPACE;
                }
                if (ended) {
                    return Ending.EXITED;
                }
                if (System.nanoTime() - start > limits.time().toNanos()) {
                    return Ending.OUT_OF_TIME;
                }
                family.noteDescendants();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        }
    }

    /** Paths in the scratch folder lose their folder, so that a report is the same on every run. */
    private String read(Path stream) throws IOException {
        if (!Files.exists(stream)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(stream)) {
            String text = new String(in.readNBytes(limits.outputBytes()), StandardCharsets.UTF_8);
            return text.replace(stream.resolveSibling("case") + File.separator, "");
        }
    }

    synchronized void requireOpen() {
        if (discarded) {
            throw new CancellationException("interrupted");
        }
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        running.forEach(ProcessFamily::kill);
        delete(root.toFile());
    }

    /** Deletes what it can. It follows no link, since a compiler may have linked to its own folder. */
    private static void delete(File file) {
        if (Files.isDirectory(file.toPath(), LinkOption.NOFOLLOW_LINKS)) {
            for (File entry : Objects.requireNonNullElse(file.listFiles(), new File[0])) {
                delete(entry);
            }
        }
        file.delete();
    }
}

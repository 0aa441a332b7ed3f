package etude.tools.grade.command;

import static java.util.Objects.requireNonNull;

import etude.process.ProcessFamily;
import etude.process.Scratch;
import etude.tools.grade.command.Execution.Ending;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * The scratch folders and the processes of one grading. Closing it removes them all, and so does the end of the JVM, as
 * on Ctrl-C.
 *
 * <p>A command's streams are files, not pipes. So the grader is never blocked by a command that does not read its
 * input, or by a child process that keeps a stream open.
 */
final class Workspace implements AutoCloseable {
    private static final long POLL_MILLISECONDS = 50;

    private final CommandLimits limits;
    private final Scratch scratch;
    private int folders;

    Workspace(CommandLimits limits) throws IOException {
        this.limits = limits;
        this.scratch = Scratch.temporary(System.getenv());
    }

    /**
     * A new, empty folder. It has a parent folder of its own, which holds the files for the streams of its commands.
     */
    synchronized Path newFolder() throws IOException {
        requireOpen();
        folders++;
        // Neither call creates a missing parent, so neither can recreate a workspace that is being deleted.
        Path parent = Files.createDirectory(scratch.file(Integer.toString(folders)));
        return Files.createDirectory(parent.resolve("case")).toRealPath();
    }

    void remove(Path folder) {
        Scratch.delete(requireNonNull(folder.getParent()).toFile());
    }

    /** Runs a command within the limits, and leaves none of its processes behind. */
    Execution execute(List<String> command, Path folder, Path stdin, Optional<Path> redirection) throws IOException {
        Path stdout = redirection.orElse(folder.resolveSibling("stdout"));
        Path stderr = folder.resolveSibling("stderr");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectInput(stdin.toFile())
                .redirectOutput(stdout.toFile())
                .redirectError(stderr.toFile());
        restoreLocale(builder.environment());
        requireOpen();
        try {
            return finish(scratch.startInSession(builder), stdout, stderr);
        } catch (IOException e) {
            requireOpen();
            // Where there is no setsid, Java itself finds that the program cannot be started.
            if (!Files.isReadable(stdin) || !String.valueOf(e.getMessage()).startsWith("Cannot run program")) {
                throw e;
            }
            return new Execution(Ending.NOT_STARTED, 0, "", "");
        }
    }

    private Execution finish(ProcessFamily family, Path stdout, Path stderr) throws IOException {
        Ending ending;
        try {
            ending = await(family, stdout, stderr);
        } finally {
            scratch.end(family);
        }
        requireOpen();
        int status = family.leader().exitValue();
        String messages = read(stderr);
        boolean started = !ProcessFamily.failedToStart(status, messages);
        return new Execution(started ? ending : Ending.NOT_STARTED, status, read(stdout), messages);
    }

    /**
     * The launcher changes LC_ALL for the JVM. A student's compiler gets the original value, so it runs as it does in
     * the student's shell.
     */
    static void restoreLocale(Map<String, String> environment) {
        String own = environment.remove("ETUDE_USER_LC_ALL");
        if (own != null) {
            environment.compute("LC_ALL", (name, launchers) -> own.isEmpty() ? null : own);
        }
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

    /**
     * Reads a stream's file. The name of the scratch folder is removed from paths, so that a report is the same on
     * every run.
     */
    private String read(Path stream) throws IOException {
        if (!Files.exists(stream)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(stream)) {
            String text = new String(in.readNBytes(limits.outputBytes()), StandardCharsets.UTF_8);
            return text.replace(stream.resolveSibling("case") + File.separator, "");
        }
    }

    void requireOpen() {
        try {
            scratch.requireOpen();
        } catch (InterruptedIOException discarded) {
            throw new CancellationException("interrupted");
        }
    }

    @Override
    public void close() {
        scratch.close();
    }
}

package etude.driver.limited;

import etude.driver.DriverException;
import etude.driver.Streams;
import etude.driver.limited.RunReport.Kind;
import etude.process.Scratch;
import etude.runtime.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;

/**
 * The part of a {@link LimitedRun} that runs in the child process. The host (the parent process) enforces the limits,
 * but it cannot clean up if it is killed. So the child watches the host, and if the host ends, the child stops the
 * program and deletes the scratch folder.
 */
final class ChildRun {
    private static final long WATCH_INTERVAL_MILLIS = 100;

    /** The message with which every run-time library ends a program whose heap is full. */
    private static final String OUT_OF_MEMORY = ": runtime error: out of memory\n";

    private final Path folder;
    private final long host;

    ChildRun(Path folder, long host) {
        this.folder = folder;
        this.host = host;
    }

    /** Returns when the program has ended or the host has. The caller must then end the JVM. */
    void perform(InputStream in, OutputStream out, OutputStream reports) {
        Thread runner = new Thread(() -> runAndReport(in, out, reports), "etude-run");
        try {
            runner.start();
            while (runner.isAlive() && hasHost()) {
                runner.join(WATCH_INTERVAL_MILLIS);
            }
            // The interrupt ends a C compiler or a native program. Java code that keeps running ends with the JVM.
            runner.interrupt();
            runner.join(10 * WATCH_INTERVAL_MILLIS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            Scratch.delete(folder.toFile());
        }
    }

    /**
     * Checks who the parent is, because an orphan gets a new parent at once. Asking whether the host is alive would not
     * work: a dead process seems alive until its own parent has waited for it.
     */
    private boolean hasHost() {
        try {
            Optional<ProcessHandle> parent = ProcessHandle.current().parent();
            return parent.isPresent() && parent.get().pid() == host;
        } catch (OutOfMemoryError heapIsFull) {
            // The program is about to fail with the same error.
            return true;
        }
    }

    private void runAndReport(InputStream in, OutputStream out, OutputStream reports) {
        try {
            reports.write(run(in, out).encode());
        } catch (IOException hostIsGone) {
            // The host has ended, so nobody can receive the report.
        }
    }

    private RunReport run(InputStream in, OutputStream out) {
        // The buffer for error messages is allocated before the program can fill the heap.
        ByteArrayOutputStream err = new ByteArrayOutputStream(1 << 13);
        try {
            int status = RunRequest.readFrom(folder).run(new Streams(in, out, err));
            String text = err.toString(StandardCharsets.UTF_8);
            boolean isFull = status == Run.FAILED && text.endsWith(OUT_OF_MEMORY);
            return new RunReport(isFull ? Kind.OUT_OF_MEMORY : Kind.EXITED, status, text);
        } catch (DriverException | IOException | RuntimeException | OutOfMemoryError e) {
            if (e instanceof OutOfMemoryError || e.getCause() instanceof OutOfMemoryError) {
                return new RunReport(Kind.OUT_OF_MEMORY, Run.FAILED, err.toString(StandardCharsets.UTF_8));
            }
            return e instanceof DriverException
                    ? new RunReport(Kind.REFUSED, Run.FAILED, String.valueOf(e.getMessage()))
                    : new RunReport(Kind.CRASHED, Run.FAILED, stackTrace(e));
        }
    }

    private static String stackTrace(Throwable crash) {
        StringWriter trace = new StringWriter();
        crash.printStackTrace(new PrintWriter(trace));
        return trace.toString();
    }
}

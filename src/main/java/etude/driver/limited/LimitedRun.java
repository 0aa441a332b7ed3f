package etude.driver.limited;

import etude.driver.Compilation;
import etude.driver.CompilerBugException;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Streams;
import etude.driver.limited.RunOutcome.Limit;
import etude.process.Pipes;
import etude.process.ProcessFamily;
import etude.process.Scratch;
import etude.runtime.Run;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

/**
 * One run of a program under {@link RunLimits}, as the host (the parent process) sees it.
 *
 * <p>A JVM can neither stop one of its threads nor bound that thread's memory. So a second JVM compiles and runs the
 * program, on any target, in a heap of the allowed size. The host passes the streams on, counts the output, watches the
 * clock, and at the end kills the child and every process that the child has started. {@link ChildRun} is the other
 * side.
 */
public final class LimitedRun {
    private static final long POLL_MILLIS = 20;

    /** How long to wait for one of the caller's streams after the program has ended. */
    private static final long GRACE_MILLIS = 500;

    private final Streams streams;
    private final RunLimits limits;
    private final LimitedOutput out;
    private final ByteArrayOutputStream reports = new ByteArrayOutputStream();
    private final long start = System.nanoTime();

    private LimitedRun(Streams streams, RunLimits limits) {
        this.streams = streams;
        this.limits = limits;
        this.out = new LimitedOutput(streams.out(), limits.outputBytes());
    }

    /**
     * Compiles and runs a program until it ends or reaches a limit. Output arrives as it is printed. Nothing that the
     * program does can harm this JVM or outlive it. If the input stream blocks and ignores interrupts, the daemon thread
     * that reads it stays until it is closed.
     */
    public static RunOutcome perform(
            Compilation program, List<String> arguments, Streams streams, Options options, RunLimits limits)
            throws DriverException {
        program.requireRunnable();
        RunRequest request =
                new RunRequest(program.source(), program.languageName(), program.dialect(), options, arguments);
        try (Scratch scratch = Scratch.temporary(System.getenv())) {
            request.writeTo(scratch.folder());
            return new LimitedRun(streams, limits).supervise(scratch);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted");
        } catch (IOException e) {
            if (e instanceof InterruptedIOException || Thread.currentThread().isInterrupted()) {
                throw new CancellationException("interrupted");
            }
            throw new DriverException("cannot run " + request.source().name(), e);
        }
    }

    private RunOutcome supervise(Scratch scratch) throws IOException, InterruptedException, DriverException {
        ProcessBuilder command = ChildJvm.command(scratch.folder(), limits.memoryBytes());
        if (streams.inheritable()) {
            command.redirectInput(ProcessBuilder.Redirect.INHERIT);
        }
        ProcessFamily family = scratch.startInSession(command);
        Process child = family.leader();
        Thread feeding = Pipes.feed(
                streams.inheritable() ? InputStream.nullInputStream() : streams.in(), child.getOutputStream());
        Thread draining = Pipes.drain(child.getInputStream(), out);
        Thread listening = Pipes.drain(child.getErrorStream(), reports);
        boolean ended;
        try {
            ended = awaitEnd(child, List.of(draining, listening));
            scratch.end(family);
            // Output that the program printed before the time limit may still be in the pipe.
            draining.join(GRACE_MILLIS);
        } finally {
            out.close();
            scratch.end(family);
            stop(List.of(feeding, draining, listening));
        }
        scratch.requireOpen();
        if (out.isExceeded()) {
            return endedBy(Limit.OUTPUT);
        }
        return ended ? conclude(child.exitValue()) : endedBy(Limit.TIME);
    }

    /** Waits for the child, and returns whether it ended and all its output arrived within the limits. */
    private boolean awaitEnd(Process child, List<Thread> readers) throws InterruptedException {
        while (!out.isExceeded() && elapsed().compareTo(limits.time()) < 0) {
            if (child.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                for (Thread reader : readers) {
                    reader.join(POLL_MILLIS);
                }
                if (readers.stream().noneMatch(Thread::isAlive)) {
                    return true;
                }
            }
        }
        return false;
    }

    /**
     * Interrupts the threads that copy the streams. The pipes are closed, so they can only be blocked on the caller's
     * streams.
     */
    private static void stop(List<Thread> threads) throws InterruptedException {
        threads.forEach(Thread::interrupt);
        for (Thread thread : threads) {
            thread.join(GRACE_MILLIS);
        }
    }

    private RunOutcome conclude(int childStatus) throws IOException, DriverException {
        String said = reports.toString(StandardCharsets.UTF_8);
        RunReport report = RunReport.decode(said)
                .orElseThrow(() -> new DriverException("the process that runs the program ended with status "
                        + childStatus
                        + said.lines().findFirst().map(line -> ": " + line).orElse("")));
        return switch (report.kind()) {
            case EXITED ->
                passOn(report.text())
                        ? new RunOutcome(report.status(), Optional.empty(), elapsed())
                        : endedBy(Limit.OUTPUT);
            case OUT_OF_MEMORY -> {
                passOn(report.text());
                yield endedBy(Limit.MEMORY);
            }
            case REFUSED -> throw new DriverException(report.text());
            case CRASHED -> throw new CompilerBugException("a limited run", new IllegalStateException(report.text()));
        };
    }

    /** Writes the program's standard error, and says whether all of it was within the limit. */
    private boolean passOn(String errors) throws IOException {
        byte[] bytes = errors.getBytes(StandardCharsets.UTF_8);
        streams.err().write(bytes, 0, (int) Math.min(bytes.length, limits.outputBytes()));
        streams.err().flush();
        return bytes.length <= limits.outputBytes();
    }

    private RunOutcome endedBy(Limit limit) {
        return new RunOutcome(Run.FAILED, Optional.of(limit), elapsed());
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}

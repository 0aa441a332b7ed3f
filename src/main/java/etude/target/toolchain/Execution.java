package etude.target.toolchain;

import etude.target.Invocation;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs an executable as a child process, with the arguments and streams of an {@link Invocation}. */
final class Execution {
    private Execution() {}

    /** Adds the arguments to a command, runs it, and returns the exit status. */
    static int run(ProcessBuilder builder, Invocation invocation, Scratch scratch) throws IOException {
        builder.command().addAll(invocation.arguments());
        if (invocation.standardStreams()) {
            return scratch.waitFor(scratch.start(builder.inheritIO()));
        }
        // A program writes to standard error only as it ends. By way of a file, that text surely follows the output.
        Path errors = scratch.file("stderr");
        Process child = scratch.start(builder.redirectError(errors.toFile()));
        inBackground(() -> feed(invocation.in(), child));
        Thread draining = inBackground(() -> drain(child, invocation.out()));
        int status = scratch.waitFor(child);
        try {
            draining.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw Scratch.interrupted();
        }
        Files.copy(errors, invocation.err());
        invocation.err().flush();
        return status;
    }

    /** A daemon, because nothing can wake a thread that waits for input which the program never asked for. */
    private static Thread inBackground(Runnable work) {
        Thread thread = new Thread(work, "etude-pipe");
        thread.setDaemon(true);
        thread.start();
        return thread;
    }

    private static void feed(InputStream in, Process child) {
        try (OutputStream pipe = child.getOutputStream()) {
            copy(in, pipe);
        } catch (IOException programHasEnded) {
            // It need not read all of its input.
        }
    }

    private static void drain(Process child, OutputStream out) {
        try (InputStream pipe = child.getInputStream()) {
            copy(pipe, out);
        } catch (IOException readerIsGone) {
            // Closing the pipe passes that on to the program, which ends quietly.
        }
    }

    /** Unlike {@link InputStream#transferTo}, this passes each piece on at once, as a dialogue needs. */
    private static void copy(InputStream from, OutputStream to) throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = from.read(buffer); count >= 0; count = from.read(buffer)) {
            to.write(buffer, 0, count);
            to.flush();
        }
    }
}

package etude.target.toolchain;

import etude.process.Pipes;
import etude.process.Scratch;
import etude.target.Invocation;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs an executable as a child process, with the arguments and streams of an {@link Invocation}. */
final class NativeProcess {
    private NativeProcess() {}

    /** Adds the arguments to a command, runs it, and returns the exit status. */
    static int run(ProcessBuilder builder, Invocation invocation, Scratch scratch) throws IOException {
        builder.command().addAll(invocation.arguments());
        if (invocation.standardStreams()) {
            return scratch.waitFor(scratch.start(builder.inheritIO()));
        }
        // A program writes to standard error only as it ends. By way of a file, that text surely follows the output.
        Path errors = scratch.file("stderr");
        Process child = scratch.start(builder.redirectError(errors.toFile()));
        Pipes.feed(invocation.in(), child.getOutputStream());
        Thread draining = Pipes.drain(child.getInputStream(), invocation.out());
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
}

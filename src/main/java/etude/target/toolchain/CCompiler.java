package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.process.Scratch;
import etude.target.TargetException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** A C compiler of the system, which also drives its assembler and linker, and the tool that it was found as. */
record CCompiler(Path program, Tool tool) {
    /** The status of a process that SIGINT has ended. Ctrl-C can reach the child before it reaches the JVM. */
    private static final int INTERRUPTED = 130;

    private static final String LOG = "cc.log";

    /** Words by which a compiler says that it ran out of disk, memory or time, or died without saying. */
    private static final List<String> EXHAUSTION_PHRASES = List.of(
            "no space",
            "quota",
            "too large",
            "out of memory",
            "memory exhausted",
            "cannot allocate",
            "signal",
            "killed");

    /** A text that changes when the compiler is replaced or upgraded, and is known without running it. */
    String identity() throws IOException {
        File file = program.toRealPath().toFile();
        return file + " " + file.length() + " " + file.lastModified() + " " + System.getProperty("os.arch");
    }

    /**
     * Runs the compiler in {@code folder}.
     *
     * @param job the words after "could not" in the message if it fails
     */
    void run(String job, List<String> arguments, Path folder, Scratch scratch) throws TargetException, IOException {
        int status = execute(arguments, folder, scratch);
        if (status != 0) {
            throw new TargetException(program + " could not " + job + " (" + firstError(log(scratch), status)
                    + "); check that it can build a C program, or name another compiler in " + tool.variable());
        }
    }

    /** Compiles a file without linking it, and returns all that the compiler said if that fails. */
    Optional<String> compileErrors(Path file, Scratch scratch) throws IOException {
        int status = execute(List.of("-c", file.toString(), "-o", "trial.o"), scratch.folder(), scratch);
        return status == 0 ? Optional.empty() : Optional.of(log(scratch));
    }

    static boolean reportsExhaustedResource(String log) {
        return log.isBlank() || EXHAUSTION_PHRASES.stream().anyMatch(log.toLowerCase(Locale.ROOT)::contains);
    }

    private int execute(List<String> arguments, Path folder, Scratch scratch) throws IOException {
        List<String> command = new ArrayList<>(arguments);
        command.add(0, program.toString());
        Process process = scratch.start(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(scratch.file(LOG).toFile()));
        process.getOutputStream().close();
        int status = scratch.waitFor(process);
        if (status == INTERRUPTED) {
            throw Scratch.interrupted();
        }
        return status;
    }

    private static String log(Scratch scratch) throws IOException {
        return new String(Files.readAllBytes(scratch.file(LOG)), UTF_8);
    }

    /** The first line of the log that is not a heading, such as "In file included from start.c:8:". */
    private static String firstError(String log, int status) {
        return log.lines()
                .filter(line -> !line.isBlank() && !line.endsWith(":") && !line.endsWith(","))
                .findFirst()
                .orElse("exit status " + status);
    }
}

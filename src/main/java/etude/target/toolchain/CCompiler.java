package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.target.TargetException;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A C compiler of the system, which also drives its assembler and linker, and the tool that it was found as. */
record CCompiler(Path program, Tool tool) {
    /** The status of a process that SIGINT has ended. Ctrl-C can reach the child before it reaches the JVM. */
    private static final int INTERRUPTED = 130;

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
        List<String> command = new ArrayList<>(arguments);
        command.add(0, program.toString());
        Path log = scratch.file("cc.log");
        Process process = scratch.start(new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile()));
        process.getOutputStream().close();
        int status = scratch.waitFor(process);
        if (status == INTERRUPTED) {
            throw Scratch.interrupted();
        }
        if (status != 0) {
            throw new TargetException(program + " could not " + job + " (" + complaint(log, status)
                    + "); check that it can build a C program, or name another compiler in " + tool.variable());
        }
    }

    /** The first line of the log that is not a heading, such as "In file included from start.c:8:". */
    private static String complaint(Path log, int status) throws IOException {
        return new String(Files.readAllBytes(log), UTF_8)
                .lines()
                .filter(line -> !line.isBlank() && !line.endsWith(":") && !line.endsWith(","))
                .findFirst()
                .orElse("exit status " + status);
    }
}

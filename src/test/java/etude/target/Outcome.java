package etude.target;

import etude.ir.Program;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** What a run of a program came to. */
public record Outcome(int status, String stdout, String stderr) {
    /** Something that runs a program and returns its exit status. */
    public interface Runner {
        int run(Invocation invocation) throws IOException, TargetException;
    }

    public static Outcome success(String stdout) {
        return new Outcome(0, stdout, "");
    }

    public static Outcome of(Target target, Program program) throws IOException, TargetException {
        return of(target, program, List.of(), "");
    }

    public static Outcome of(Target target, Program program, List<String> arguments, String stdin)
            throws IOException, TargetException {
        return of(invocation -> target.run(program, invocation), arguments, stdin);
    }

    public static Outcome of(Runner runner, List<String> arguments, String stdin) throws IOException, TargetException {
        InputStream in = new ByteArrayInputStream(stdin.getBytes(StandardCharsets.UTF_8));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = runner.run(new Invocation(arguments, in, out, err, false));
        return new Outcome(status, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
    }

    /** Runs a process. Its input and its errors must each fit in a pipe. */
    public static Outcome of(ProcessBuilder command, String stdin) throws IOException, InterruptedException {
        Process process = command.start();
        try (OutputStream in = process.getOutputStream()) {
            in.write(stdin.getBytes(StandardCharsets.UTF_8));
        } catch (IOException processHasEnded) {
            // It need not read its input.
        }
        return of(process);
    }

    public static Outcome of(Process process) throws IOException, InterruptedException {
        String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8);
        return new Outcome(process.waitFor(), out, err);
    }
}

package etude.differential;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import etude.driver.TargetMachine;
import java.io.BufferedReader;
import java.io.BufferedWriter;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;

/**
 * A child JVM that holds a changed compiler. It reads a batch of programs as a line of JSON, and answers with a line
 * that holds the first difference or {@code null}.
 */
final class MutantProcess implements AutoCloseable {
    /** Only a change that makes the compiler itself run for ever reaches this. */
    private static final int MINUTES_PER_BATCH = 5;

    private record Request(List<Subject> subjects, List<TargetMachine> targets) {}

    private final Gson json = new Gson();
    private final Process process;
    private final BufferedWriter requests;
    private final BufferedReader answers;

    /** Starts a JVM in which the classes in {@code overlay} replace the compiler's own. */
    MutantProcess(Path overlay) throws IOException {
        // Most children live for a few seconds, in which the optimizing compiler would cost more than it saves.
        process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-ea",
                        "-Xmx1g",
                        "-Xss16m",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:+UseSerialGC",
                        "-cp",
                        overlay + File.pathSeparator + System.getProperty("java.class.path"),
                        MutantProcess.class.getName())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        requests = process.outputWriter(UTF_8);
        answers = process.inputReader(UTF_8);
    }

    Optional<Difference> firstDifference(List<Subject> subjects, List<TargetMachine> targets) throws IOException {
        Future<?> watchdog = new CompletableFuture<>()
                .completeOnTimeout(null, MINUTES_PER_BATCH, TimeUnit.MINUTES)
                .thenRun(this::close);
        try {
            requests.write(json.toJson(new Request(subjects, targets)) + "\n");
            requests.flush();
            String answer = answers.readLine();
            if (answer == null) {
                throw new IOException("the changed compiler ended or hung");
            }
            return Optional.ofNullable(json.fromJson(answer, Difference.class));
        } finally {
            watchdog.cancel(false);
        }
    }

    @Override
    public void close() {
        process.destroy();
    }

    public static void main(String[] arguments) throws Exception {
        Gson json = new Gson();
        BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
        PrintStream out = new PrintStream(System.out, true, UTF_8);
        try (Sandbox sandbox = new Sandbox(Sandbox.USUAL_TIME)) {
            for (String line = in.readLine(); line != null; line = in.readLine()) {
                out.println(json.toJson(
                        answer(json.fromJson(line, Request.class), sandbox).orElse(null)));
            }
        }
    }

    private static Optional<Difference> answer(Request request, Sandbox sandbox) throws Exception {
        Batch batch = new Batch(sandbox, new Costs());
        for (Subject subject : request.subjects()) {
            if (!batch.hasDifference()) {
                batch.add(subject, subject.seed().configurations(request.targets()));
            }
        }
        return batch.finish().stream().findFirst();
    }
}

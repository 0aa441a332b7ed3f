package etude.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs shell commands in a folder, as a user with the given environment would. */
final class Terminal {
    private final Path folder;
    private final Map<String, String> environment = new HashMap<>();

    record Outcome(int status, String out, String err) {}

    Terminal(Path folder) {
        this.folder = folder;
        set("JAVA_HOME", System.getProperty("java.home"));
        set("HOME", folder.resolve("home"));
        set("XDG_CACHE_HOME", "");
    }

    Terminal set(String variable, Object value) {
        environment.put(variable, value.toString());
        return this;
    }

    ProcessBuilder command(String line) {
        ProcessBuilder builder = new ProcessBuilder("/bin/sh", "-c", line).directory(folder.toFile());
        builder.environment().putAll(environment);
        return builder;
    }

    Outcome run(String line) throws IOException, InterruptedException {
        Path out = Files.createTempFile(folder, "out", "");
        Path err = Files.createTempFile(folder, "err", "");
        Process process = command(line)
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            process.getOutputStream().close();
            assertThat(process.waitFor(2, TimeUnit.MINUTES))
                    .as("`%s` ends", line)
                    .isTrue();
            return new Outcome(process.exitValue(), Files.readString(out, UTF_8), Files.readString(err, UTF_8));
        } finally {
            process.destroyForcibly();
        }
    }

    /** The output of a command that has to succeed without a word on standard error. */
    String output(String line) throws IOException, InterruptedException {
        Outcome outcome = run(line);
        assertThat(outcome).as(line).isEqualTo(new Outcome(0, outcome.out(), ""));
        return outcome.out();
    }

    static void script(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, "#!/bin/sh\n" + text).toFile().setExecutable(true))
                .isTrue();
    }

    /** Every file and folder below {@code root}, with its size and the time of its last change. */
    static List<String> snapshot(Path root) throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.map(Path::toFile)
                    .map(file -> file + " " + file.length() + " " + file.lastModified())
                    .sorted()
                    .toList();
        }
    }
}

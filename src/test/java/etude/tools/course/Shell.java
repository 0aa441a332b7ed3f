package etude.tools.course;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.Streams;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A folder in which tests run course commands, and the programs that those write. */
record Shell(Path folder) {
    static final String NATIVE = "etude.tools.course.Shell#isX86Linux";

    record Result(int status, String out, String err) {}

    static boolean isX86Linux() {
        return "Linux".equals(System.getProperty("os.name")) && "amd64".equals(System.getProperty("os.arch"));
    }

    Shell with(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
        return this;
    }

    String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    Result run(String line) throws DriverException {
        return run(line, "");
    }

    Result run(String line, String input) throws DriverException {
        List<String> words = List.of(line.split(" "));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream(input.getBytes(UTF_8)), out, err);
        int status =
                Course.named(words.get(0)).execute(words.subList(1, words.size()), new Console(streams, folder, false));
        return new Result(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    Result start(String program) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(folder.resolve(program).toString()).start();
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
        return new Result(process.waitFor(), out, err);
    }
}

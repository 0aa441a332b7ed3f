package etude.api;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the example of {@code docs/library.md}, which has to print what the page says. */
class LibraryPageTest {
    private static String block(String page, String kind) {
        Matcher matcher =
                Pattern.compile("```" + kind + "\n(.*?)```", Pattern.DOTALL).matcher(page);
        assertThat(matcher.find()).as("the page has a %s block", kind).isTrue();
        return matcher.group(1);
    }

    @Test
    void theExamplePrintsWhatThePageSays(@TempDir Path folder) throws IOException, InterruptedException {
        String page = Files.readString(Path.of("docs/library.md")).replace("\r\n", "\n");
        String example = block(page, "java");
        assertThat(example).doesNotContainPattern("etude\\.(?!api\\.[A-Z])");
        Files.writeString(folder.resolve("Example.java"), example);

        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        Path errors = folder.resolve("errors");
        Process process = new ProcessBuilder(java, "-cp", absoluteClassPath(), "Example.java")
                .directory(folder.toFile())
                .redirectError(errors.toFile())
                .start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);

        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        assertThat(output).isEqualToNormalizingNewlines(block(page, "text"));
        assertThat(folder.resolve("square.jar")).isNotEmptyFile();
    }

    private static String absoluteClassPath() {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getProperty("java.class.path"))
                .map(entry -> Path.of(entry).toAbsolutePath().toString())
                .collect(Collectors.joining(File.pathSeparator));
    }
}

package etude.tools.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.tools.course.Course;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.stream.Stream;

/**
 * Writes the generated files of a release: the manual page, the completion scripts, the jar's checksum and the links
 * for the course commands. The build adds them to the archive.
 */
public final class ReleaseFiles {
    private ReleaseFiles() {}

    /** Takes the jar, the launcher, and a folder to replace. */
    public static void main(String[] arguments) throws IOException, NoSuchAlgorithmException {
        Path jar = Path.of(arguments[0]);
        Path launcher = Path.of(arguments[1]);
        Path folder = Path.of(arguments[2]);
        if (Files.exists(folder)) {
            delete(folder);
        }
        write(folder.resolve("share/man/man1/etude.1"), ManPage.text());
        write(folder.resolve("share/bash-completion/completions/etude"), ShellCompletion.bash());
        write(folder.resolve("share/zsh/site-functions/_etude"), ShellCompletion.zsh());
        write(folder.resolve("share/fish/vendor_completions.d/etude.fish"), ShellCompletion.fish());

        byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(jar));
        write(folder.resolve("lib/etude.jar.sha256"), HexFormat.of().formatHex(digest) + "  etude.jar\n");

        Path bin = Files.createDirectories(folder.resolve("bin"));
        // The launcher is copied here because the build would leave out a link whose target is missing.
        Files.copy(launcher, bin.resolve("etude"));
        for (Course course : Course.values()) {
            Files.createSymbolicLink(bin.resolve(course.toString()), Path.of("etude"));
        }
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text, UTF_8);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}

package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;

/**
 * A scratch folder that stands in for the reader's clone. It has the examples, a launcher, and a copy of each source
 * file that a page edits. The launcher finds the classes of those copies before the ones that Maven has built.
 */
final class ManualClone {
    private static final String BUILT_CLASSES = System.getProperty("java.class.path");

    private final Path folder;
    private final Path editedClasses;
    private final Set<Path> editedSources = new LinkedHashSet<>();
    private boolean isCompiled = true;

    ManualClone(Path folder) throws IOException {
        this.folder = folder;
        this.editedClasses = Files.createDirectory(folder.resolve("classes"));
        for (Path example : ManualPage.filesUnder(Path.of("examples"))) {
            copy(example);
        }
        writeLauncher();
    }

    Path folder() {
        return folder;
    }

    private void copy(Path file) throws IOException {
        Files.createDirectories(folder.resolve(file).getParent());
        Files.copy(file, folder.resolve(file));
    }

    private void writeLauncher() throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        String classPath = editedClasses + File.pathSeparator + BUILT_CLASSES;
        String script = """
                #!/bin/sh
                exec %s -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -cp %s %s "$@"
                """.formatted(quoted(java), quoted(classPath), Main.class.getName());
        Path launcher = Files.writeString(folder.resolve("etude"), script);
        Files.setPosixFilePermissions(launcher, PosixFilePermissions.fromString("rwx------"));
    }

    private static String quoted(String word) {
        return "'" + word.replace("'", "'\\''") + "'";
    }

    /**
     * Applies one hunk of a diff to the copy of a source file. The hunk has no line numbers, which every change to the
     * file would make wrong, so its old lines must occur in exactly one place.
     */
    void edit(Path source, String hunk) throws IOException {
        Path copy = folder.resolve(source);
        if (editedSources.add(copy)) {
            copy(source);
        }
        assertThat(hunk.lines()).allMatch(line -> line.matches("([-+ ].*)?"), "is a line of a diff");
        String text = "\n" + Files.readString(copy);
        String before = linesWithout("+", hunk);
        assertThat(text).as(source.toString()).containsOnlyOnce(before);
        Files.writeString(copy, text.replace(before, linesWithout("-", hunk)).substring(1));
        isCompiled = false;
    }

    /** One side of a hunk, between line ends so that it matches only whole lines. */
    private static String linesWithout(String mark, String hunk) {
        return hunk.lines()
                .filter(line -> !line.startsWith(mark))
                .map(line -> line.isEmpty() ? "\n" : line.substring(1) + "\n")
                .collect(Collectors.joining("", "\n", ""));
    }

    boolean isEdited() {
        return !editedSources.isEmpty();
    }

    /** Compiles the edited files against the built classes, unless nothing has changed since the last time. */
    void compile() {
        if (isCompiled) {
            return;
        }
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-encoding", "UTF-8", "-cp", BUILT_CLASSES, "-d", editedClasses.toString()));
        editedSources.forEach(source -> arguments.add(source.toString()));
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(new String[0]));
        assertThat(status).as(errors.toString(StandardCharsets.UTF_8)).isZero();
        isCompiled = true;
    }
}

package etude.release;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.TestInstance.Lifecycle.PER_CLASS;

import etude.target.toolchain.Toolchain;
import etude.tools.course.Course;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The archive that {@code mvn package} made: unpacked, moved to a path with a space, read-only, and used through links. */
@TestInstance(PER_CLASS)
class ArchiveIT {
    private static final String VERSION = System.getProperty("etude.version");
    private static final Path BUILD = Path.of(System.getProperty("etude.buildDirectory"));

    private Path folder;
    private Path release;
    private Terminal terminal;
    private List<String> asUnpacked;

    @BeforeAll
    void unpack(@TempDir Path temporary) throws Exception {
        folder = temporary;
        release = folder.resolve("my tools");
        terminal =
                new Terminal(folder).set("RELEASE", release).set("BUILD", BUILD).set("VERSION", VERSION);
        terminal.output("""
                tar -xzof "$BUILD/etude-$VERSION.tar.gz" && mv "etude-$VERSION" "$RELEASE" && chmod -R a-w "$RELEASE" &&
                mkdir home && ln -s "my tools/bin/etude" etude && ln -s "$RELEASE/bin/kleinf" kleinf &&
                ln -s "$RELEASE/examples" examples
                """);
        asUnpacked = Terminal.snapshot(release);
        assertThat(terminal.output("./etude --version & ./etude --version; wait"))
                .isEqualTo(("etude " + VERSION + "\n").repeat(2));
    }

    /** Permissions do not hold root back, so this is what shows that nothing has to be written there. */
    @AfterAll
    void nothingInTheReleaseHasChanged() throws Exception {
        List<String> asUsed = Terminal.snapshot(release);
        terminal.output("chmod -R u+w \"$RELEASE\" && rm examples");
        assertThat(asUsed).isEqualTo(asUnpacked);
    }

    @ParameterizedTest
    @CsvSource({
        "euclid.kln, 1071 462, 21",
        "collatz.hy, '', 16",
        "sieve.kt, 100, 97",
        "fractions.ek, 10, 7381",
        "perfect.simp, '', 496"
    })
    void runsAndBuildsEachLanguage(String file, String arguments, String answer) throws Exception {
        String output = terminal.output("echo 6 | ./etude run examples/" + file + " " + arguments);
        assertThat(output).contains(answer);
        String target = Toolchain.hostIsX86Linux() ? "" : " --target jvm";
        String start = Toolchain.hostIsX86Linux() ? "./built" : "\"$JAVA_HOME/bin/java\" -jar built";
        assertThat(terminal.output(
                        "./etude build examples/" + file + target + " -o built && echo 6 | " + start + " " + arguments))
                .isEqualTo(output);
    }

    @Test
    void laterRunsLoadTheirClassesFromTheUsersCache() throws Exception {
        Path cache = folder.resolve("home/.cache/etude");
        List<String> before = Terminal.snapshot(cache);
        assertThat(before).filteredOn(file -> file.contains(".jsa")).hasSize(1);
        // The JVM reads this variable after the launcher's options, which turn its logs off.
        String loaded = terminal.run("_JAVA_OPTIONS=-Xlog:class+load ./etude check examples/euclid.kln")
                .out();
        assertThat(loaded.lines().filter(line -> line.contains(" etude.tools.cli.Cli ")))
                .singleElement()
                .asString()
                .endsWith("source: shared objects file");
        assertThat(Terminal.snapshot(cache)).isEqualTo(before);
    }

    @Test
    void aRunNeedsNeitherTheJarNorPicocliAndLinksNoLambdaOfOurs() throws Exception {
        String loaded = terminal.run("_JAVA_OPTIONS=-Xlog:class+load ./etude run examples/sieve.kt 10")
                .out();
        assertThat(loaded.lines().filter(line -> line.contains("] etude.")))
                .isNotEmpty()
                .allMatch(line -> line.endsWith("source: shared objects file"))
                .noneMatch(line -> line.contains("/0x"));
        assertThat(loaded).doesNotContain("] picocli.");
    }

    @Test
    void theJarRunsOnItsOwn() throws Exception {
        assertThat(terminal.output(
                        "\"$JAVA_HOME/bin/java\" -jar \"$BUILD/etude.jar\" run examples/euclid.kln 1071 462"))
                .isEqualTo("21\n");
    }

    @Test
    void hasTheCourseCommands() throws Exception {
        for (Course course : Course.values()) {
            assertThat(Files.readSymbolicLink(release.resolve("bin/" + course))).hasToString("etude");
        }
        assertThat(terminal.output("./kleinf examples/euclid")).isEqualTo("valid program\n");
    }

    @Test
    void servesAnEditor() throws Exception {
        StringBuilder input = new StringBuilder();
        for (String message : List.of(
                "\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}",
                "\"id\":2,\"method\":\"shutdown\"",
                "\"method\":\"exit\"")) {
            String json = "{\"jsonrpc\":\"2.0\"," + message + "}";
            input.append("Content-Length: " + json.length() + "\r\n\r\n" + json);
        }
        Files.writeString(folder.resolve("requests"), input);
        assertThat(terminal.output("./etude lsp < requests")).contains("\"hoverProvider\"");
    }

    @Test
    @Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void servesThePlayground() throws Exception {
        Process server =
                terminal.command("exec ./etude play --port 0 --no-open").start();
        try (InputStream page =
                URI.create(server.inputReader(UTF_8).readLine()).toURL().openStream()) {
            assertThat(new String(page.readAllBytes(), UTF_8)).contains("<title>", "Etude");
        } finally {
            server.destroyForcibly().waitFor();
        }
    }

    @Test
    void everyLibraryInTheJarHasALicenceAndEveryLicenceALibrary() throws Exception {
        Path licences = release.resolve("licenses");
        List<MatchResult> rows = Pattern.compile("\\| `(.+)` \\| \\[.+]\\((.+)\\) \\|")
                .matcher(Files.readString(licences.resolve("README.md")))
                .results()
                .toList();
        List<String> bundled;
        try (ZipFile jar = new ZipFile(release.resolve("lib/etude.jar").toFile())) {
            bundled = jar.stream()
                    .map(ZipEntry::getName)
                    .filter(ArchiveIT::isOfALibrary)
                    .toList();
        }
        assertThat(bundled)
                .filteredOn(name -> rows.stream().noneMatch(row -> name.startsWith(row.group(1))))
                .as("files that licenses/README.md does not account for")
                .isEmpty();
        for (MatchResult row : rows) {
            assertThat(bundled).as(row.group()).anyMatch(name -> name.startsWith(row.group(1)));
            assertThat(licences.resolve(row.group(2))).isNotEmptyFile();
        }
        assertThat(release.resolve("LICENSE")).hasSameTextualContentAs(Path.of("LICENSE"));
    }

    private static boolean isOfALibrary(String entry) {
        return !entry.matches(
                ".*/|(etude|conformance|examples)/.*|META-INF/(MANIFEST.MF|(licenses|maven|proguard)/.*)");
    }

    @Test
    void theRunTimeLibraryCompilesAsItIsShipped() throws Exception {
        assumeTrue(Toolchain.hostIsX86Linux(), "only x86-64 Linux is sure to have a C compiler for these tests");
        terminal.output("cc -fsyntax-only \"$RELEASE\"/runtime/*.c");
    }

    @Test
    void bashCompletesCommandsOptionsAndValues() throws Exception {
        assumeTrue(terminal.run("bash -c 'type compopt'").status() == 0, "needs bash 4 or later");
        Files.writeString(folder.resolve("complete"), """
                . "$RELEASE/share/bash-completion/completions/etude"
                compopt() { :; }
                for COMP_LINE in 'etude bu' 'etude run --tar' 'etude run --lang kl' 'etude emit sy' 'etude run exam'; do
                    read -ra COMP_WORDS <<<"$COMP_LINE"
                    COMP_CWORD=$((${#COMP_WORDS[@]} - 1)) COMPREPLY=()
                    _complete_etude
                    echo "${COMPREPLY[*]:-files}"
                done
                """);
        assertThat(terminal.output("bash complete").lines())
                .containsExactly("build", "--target", "klein", "symbols", "files");
    }

    @Test
    void theManualPageAndTheOtherShellsKnowEveryOption() throws Exception {
        List<String> options = Pattern.compile("(?m)^ +--([a-z-]+)")
                .matcher(terminal.output("./etude grade --help"))
                .results()
                .map(option -> option.group(1))
                .toList();
        assertThat(options).contains("lang", "shrink-time");
        String page =
                Files.readString(release.resolve("share/man/man1/etude.1")).replace("\\-", "-");
        String zsh = Files.readString(release.resolve("share/zsh/site-functions/_etude"));
        String fish = Files.readString(release.resolve("share/fish/vendor_completions.d/etude.fish"));
        for (String option : options) {
            assertThat(page).contains(".B --" + option);
            assertThat(zsh).contains("*--" + option + "[");
            assertThat(fish).contains("grade' -l " + option + " ");
        }
    }

    @Test
    void theEditorExtensionHasTheSameVersion() {
        assertThat(release.resolve("editors/vscode/package.json"))
                .content(UTF_8)
                .contains("\"version\": \"" + VERSION + "\"");
    }
}

package etude.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where and when a release's launcher makes its class-data archive, with a small script in the place of Java. */
class ClassCacheTest {
    /** Notes each dump. Otherwise it prints the archive that it is given. */
    private static final String JAVA = """
            for argument; do case $argument in -XX:SharedArchiveFile=*) archive=${argument#*=} ;; esac; done
            case $1 in
                -Xshare:dump) echo >> "$DUMPS" && [ -z "$BROKEN" ] && echo classes > "$archive" ;;
                *) printf %s "$archive" ;;
            esac
            """;

    @TempDir
    Path folder;

    private Terminal terminal;

    @BeforeEach
    void makeRelease() throws Exception {
        Terminal.script(folder.resolve("jdk/bin/java"), JAVA);
        terminal = new Terminal(folder)
                .set("CHECKOUT", Path.of("").toAbsolutePath())
                .set("JAVA_HOME", folder.resolve("jdk"))
                .set("TMPDIR", folder.resolve("tmp"))
                .set("DUMPS", folder.resolve("dumps"));
        terminal.output("""
                mkdir -p home tmp release/bin release/lib && cp "$CHECKOUT/etude" release/bin &&
                cp "$CHECKOUT/packaging/release.sh" release/lib && touch dumps release/lib/etude.jar &&
                echo 1 > release/lib/etude.jar.sha256
                """);
    }

    private String archive() throws Exception {
        return terminal.output("release/bin/etude");
    }

    private int dumps() throws IOException {
        return Files.readAllLines(folder.resolve("dumps")).size();
    }

    @Test
    void makesOneArchiveForEachJvmAndJarAndPlace() throws Exception {
        String first = archive();
        assertThat(first).startsWith(folder + "/home/.cache/etude/");
        assertThat(terminal.output("ln -s release link && link/bin/etude")).isEqualTo(first);
        assertThat(dumps()).isEqualTo(1);
        assertThat(List.of(
                        first,
                        terminal.output("cp -R jdk other && JAVA_HOME=$PWD/other release/bin/etude"),
                        terminal.output("echo 2 > release/lib/etude.jar.sha256 && release/bin/etude"),
                        terminal.output("mv release moved && moved/bin/etude")))
                .doesNotHaveDuplicates();
        terminal.output("touch -t 202001010000 moved/lib/etude.jar && moved/bin/etude && moved/bin/etude");
        assertThat(dumps()).isEqualTo(5);
    }

    @Test
    void withoutAHomeItUsesTheTemporaryFolderButNoLinkThere() throws Exception {
        terminal.set("HOME", folder.resolve("dumps"));
        assertThat(archive()).startsWith(folder + "/tmp/etude-cache-");
        assertThat(terminal.output("unset HOME; release/bin/etude")).isEqualTo(archive());
        terminal.output("mv tmp/* elsewhere && ln -s ../elsewhere tmp/etude-cache-$(id -u)");
        assertThat(archive()).isEmpty();
    }

    @Test
    void doesNotWaitForAnotherRunThatIsMakingTheArchive() throws Exception {
        terminal.output(
                "mkdir -p home/.cache/etude && ln -s " + ProcessHandle.current().pid() + " home/.cache/etude/lock");
        assertThat(archive()).isEmpty();
        assertThat(dumps()).isZero();
        terminal.output("ln -sf $$ home/.cache/etude/lock");
        assertThat(archive()).isNotEmpty();
    }

    @Test
    void doesNotTryAgainAtEachStartAfterAFailure() throws Exception {
        terminal.set("BROKEN", "yes");
        assertThat(archive() + archive()).isEmpty();
        assertThat(dumps()).isEqualTo(1);
    }

    @Test
    void aCopyOfTheLauncherSaysWhatIsWrong() throws Exception {
        assertThat(terminal.run("cp release/bin/etude home && home/etude").err())
                .contains("make a link")
                .hasLineCount(1);
    }
}

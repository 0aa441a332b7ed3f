package etude.release;

import static org.assertj.core.api.Assertions.assertThat;

import etude.release.Terminal.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The install script, with a small script in the place of Maven that packs a miniature release. */
class InstallTest {
    private static final String MAVEN = """
            for argument; do case $argument in -Detude.buildDirectory=*) out=${argument#*=} ;; esac; done
            [ "$VERSION" != broken ] || { echo 'the log'; exit 1; }
            mkdir -p "$out/etude-$VERSION" && cd "$out/etude-$VERSION" && mkdir -p bin lib share/man/man1
            touch lib/release.sh share/man/man1/etude.1
            printf '#!/bin/sh\\necho %s\\n' "$VERSION" > bin/etude && chmod +x bin/etude
            for name in $COMMANDS; do ln -s etude "bin/$name"; done
            cd .. && tar -czf "etude-$VERSION.tar.gz" "etude-$VERSION"
            """;

    @TempDir
    Path folder;

    private Path prefix;
    private Terminal terminal;

    @BeforeEach
    void makeCheckout() throws IOException {
        prefix = folder.resolve("home/.local");
        Terminal.script(folder.resolve("install"), Files.readString(Path.of("install")));
        Terminal.script(folder.resolve("tools/mvn"), MAVEN);
        terminal = new Terminal(folder)
                .set("PATH", prefix + "/bin:" + folder + "/tools:/usr/bin:/bin")
                .set("VERSION", 1)
                .set("COMMANDS", "first second");
    }

    @Test
    void takesThePlaceOfAnOlderReleaseAndItsCommands() throws Exception {
        terminal.output("./install && ./install");
        assertThat(terminal.output("etude && second")).isEqualTo("1\n1\n");
        terminal.output("VERSION=2 COMMANDS=first ./install");
        assertThat(terminal.output("first")).isEqualTo("2\n");
        assertThat(prefix.resolve("bin").toFile().list()).containsExactlyInAnyOrder("etude", "first");
        assertThat(prefix.resolve("lib").toFile().list()).containsExactly("etude");
        assertThat(prefix.resolve("share/man/man1/etude.1")).isRegularFile();
    }

    @Test
    void aPrefixOffThePathIsPointedOutAndCanBeMoved() throws Exception {
        Outcome outcome = terminal.run("./install 'my tools/'");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("my tools/bin is not on the PATH").hasLineCount(1);
        assertThat(terminal.output("mv 'my tools' moved && moved/bin/first")).isEqualTo("1\n");
    }

    @Test
    void worksWhereBinIsALink() throws Exception {
        terminal.output(
                "mkdir -p home/.local dotfiles && ln -s ../../dotfiles home/.local/bin && ./install && ./install");
        assertThat(terminal.output("first")).isEqualTo("1\n");
    }

    @Test
    void neitherReplacesNorHidesAnotherCommand() throws Exception {
        Terminal.script(prefix.resolve("bin/first"), "echo mine");
        Terminal.script(folder.resolve("tools/second"), "echo theirs");
        Files.createDirectories(prefix.resolve("share/man/man1"));
        Files.writeString(prefix.resolve("share/man/man1/etude.1"), "notes");
        Outcome outcome = terminal.run("./install");
        assertThat(outcome.status()).isZero();
        assertThat(outcome.err()).contains("etude course first", "etude course second", "etude.1 as it is");
        assertThat(terminal.output("first && second")).isEqualTo("mine\ntheirs\n");
        assertThat(prefix.resolve("share/man/man1/etude.1")).hasContent("notes");
    }

    @Test
    void refusesToReplaceAnotherEtude() throws Exception {
        for (String name : List.of("bin/etude", "lib/etude/notes")) {
            Terminal.script(prefix.resolve(name), "");
            Outcome outcome = terminal.run("./install");
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.err()).contains("move it away").hasLineCount(1);
            assertThat(prefix.resolve(name)).hasContent("#!/bin/sh");
            Files.delete(prefix.resolve(name));
        }
    }

    @Test
    void aFailedBuildLeavesTheOlderRelease() throws Exception {
        terminal.output("./install");
        Outcome outcome = terminal.run("VERSION=broken ./install");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).startsWith("the log\ninstall: the build failed");
        assertThat(terminal.output("etude")).isEqualTo("1\n");
    }

    @Test
    void refusesWrongUsage() throws Exception {
        assertThat(terminal.run("./install --prefix=/opt").err()).startsWith("Usage:");
        assertThat(terminal.run("./install a b").err()).startsWith("Usage:");
        assertThat(terminal.run("./install a:b").err()).contains("colon");
        assertThat(terminal.run("./install install/below").err()).contains("cannot write to");
    }
}

package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands and the programs that the manual shows work as it says. */
@Execution(ExecutionMode.CONCURRENT)
class ManualTest {
    /** A command in the comment of an example, and after a gap what it prints. */
    private static final Pattern EXAMPLE_COMMAND =
            Pattern.compile("(?m)((?:(?:echo|printf) .* )?etude run .*?)(?: {2,}(.*?))?(?: \\*\\))?$");

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("etude.tools.cli.ManualPage#all")
    void everyBlockIsAsThePageSays(ManualPage page) throws Exception {
        new ManualReader(folder).follow(page);
    }

    /** So it is the page's edits that give Klein its new operator, and Etude itself does not have it. */
    @Test
    void theOperatorTutorialFailsWithoutItsEdits() throws IOException {
        ManualPage page = ManualPage.read(Path.of("docs/tutorial-operator.md"));
        page.blocks().stream()
                .filter(block -> block.getInfo().startsWith("diff "))
                .forEach(Node::unlink);
        ManualReader reader = new ManualReader(folder);
        assertThatThrownBy(() -> reader.follow(page)).hasMessageContainingAll("emit tokens", "Klein has no `%`");
    }

    @Test
    void theCommandsInTheExamplesWork() throws Exception {
        List<String> lines = new ArrayList<>();
        for (Path example : ManualPage.filesUnder(Path.of("examples"))) {
            EXAMPLE_COMMAND
                    .matcher(Files.readString(example))
                    .results()
                    .forEach(found -> lines.add(found.group(1) + " # " + Objects.toString(found.group(2), "")));
        }
        assertThat(lines).contains("etude run examples/euclid.kln 1071 462 # prints 21");
        new ManualReader(folder).commands(String.join("\n", lines));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "```\nanything\n```",
                "    indented",
                "```java\nint n;\n```",
                "```java from pom.xml\nint n;\n```",
                "```text a.hy\n1 +\n```",
                "```text a.hy rejected\n1\n```",
                "```ir\nentry @missing\n```",
                "```sh\netude run examples/missing.hy\n```",
                "```sh\netude emit tree examples/fold.hy | dot\n```",
                "```sh\netude run examples/euclid.kln 4 6 # prints 3\n```",
                "```sh\netude play --prot 1\n```",
                "```sh\netude grade --lang hy --run mine --machine z80\n```",
                "```sh\nbench/walk\n```",
                "```console\n$ etude run examples/euclid.kln 4 6\n3\n```",
                "```console\n$ etude run examples/euclid.kln 4 6\n...\n2\n```",
                "```console\n$ etude emit tokens examples/euclid.kln\n...\nno token\n...\n```",
                "```diff src/main/java/etude/front/klein/Klein.java\n-no such line\n+another\n```",
                "```diff src/main/java/etude/front/klein/Klein.java\n     @Override\n+    // which one?\n```",
                "```diff src/main/java/etude/front/klein/Klein.java\n-package etude.front.klein;\n```\n"
                        + "```sh\netude --version\n```"
            })
    void aFaultyPageFails(String text) throws IOException {
        ManualReader reader = new ManualReader(folder);
        ManualPage page = ManualPage.of(Path.of("faulty.md"), text);
        assertThatThrownBy(() -> reader.follow(page)).isNotInstanceOf(NullPointerException.class);
    }
}

package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.google.gson.JsonParser;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.ir.text.IrParser;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import etude.tools.cli.ManualShell.Result;
import etude.tools.grade.suite.Suite;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.tomlj.Toml;

/** Follows a page as a user would, in a {@link ManualClone}. {@code docs/testing.md} lists the kinds of block. */
final class ManualReader {
    private static final Pattern STATUS = Pattern.compile("status (\\d+)$");
    private static final Pattern PRINTS = Pattern.compile("prints (.*)$");
    private static final Pattern FILE = Pattern.compile("\\w+ ([\\w-]+\\.\\w+)( rejected)?");
    private static final Pattern EXCERPT = Pattern.compile("\\w+ from (\\S+)");
    private static final Pattern DIFF = Pattern.compile("diff (src/main/java/\\S+\\.java)");
    private static final Pattern OMISSION = Pattern.compile("(?m)^\\.\\.\\.\n");
    private static final Pattern TERMINAL = Pattern.compile("\"[^\"\\s]+\"");

    private final ManualClone clone;
    private final ManualShell shell;
    private String lastOutput = "";

    ManualReader(Path folder) throws IOException {
        this.clone = new ManualClone(folder);
        this.shell = new ManualShell(clone);
    }

    void follow(ManualPage page) throws Exception {
        assertThat(page.nodes(IndentedCodeBlock.class))
                .as("blocks without a fence")
                .isEmpty();
        for (FencedCodeBlock block : page.blocks()) {
            block(page, block.getInfo(), block.getLiteral());
        }
    }

    private void block(ManualPage page, String kind, String text) throws Exception {
        switch (kind) {
            case "sh" -> commands(text);
            case "console" -> transcript(text);
            case "ir" -> Verifier.verify(IrParser.parse(new SourceFile(page.toString(), text)));
            case "json" ->
                assertThat(JsonParser.parseString(text).isJsonObject()).isTrue();
            case "json output" ->
                assertThat(JsonParser.parseString(lastOutput)).isEqualTo(JsonParser.parseString(text));
            case "toml" -> assertThat(Toml.parse(text).errors()).isEmpty();
            case "ebnf" -> grammar(page, text);
            case "java", "text" ->
                assertThat(page.path())
                        .as("the page that LibraryPageTest follows")
                        .hasFileName("library.md");
            case "text quoted" -> assertThat(text).as("another tool's text").doesNotContain("etude ");
            default -> namedBlock(kind, text);
        }
    }

    private void namedBlock(String kind, String text) throws Exception {
        Matcher file = FILE.matcher(kind);
        Matcher excerpt = EXCERPT.matcher(kind);
        Matcher diff = DIFF.matcher(kind);
        if (file.matches()) {
            file(file.group(1), text, file.group(2) != null);
        } else if (excerpt.matches()) {
            String source = Files.readString(Path.of(excerpt.group(1)));
            assertThat(text.lines().map(String::strip)).allMatch(source::contains, "is in " + excerpt.group(1));
        } else if (diff.matches()) {
            clone.edit(Path.of(diff.group(1)), text);
        } else {
            fail("`%s` is no kind of block that docs/testing.md lists:%n%s", kind, text);
        }
    }

    /** Runs each line, and holds it to what its comment says. */
    void commands(String text) throws Exception {
        for (String line : text.replace("\\\n", " ").lines().toList()) {
            shell.run(line).ifPresent(result -> compare(line, result));
        }
    }

    private void compare(String line, Result result) {
        Matcher status = STATUS.matcher(ManualShell.comment(line));
        assertThat(result.status())
                .as("the status of %s%n%s", line, result.err())
                .isEqualTo(status.find() ? Integer.parseInt(status.group(1)) : 0);
        Matcher prints = PRINTS.matcher(ManualShell.comment(line));
        if (prints.find()) {
            assertThat(result.out().lines())
                    .as(line)
                    .containsExactly(prints.group(1).split(", | and ", -1));
        }
        lastOutput = result.out();
    }

    private void transcript(String text) throws Exception {
        assertThat(text).startsWith("$ ");
        for (String exchange : text.substring(2).split("(?m)^\\$ ", -1)) {
            String[] commandAndOutput = exchange.split("\n", 2);
            Result result = shell.runInFull(commandAndOutput[0]);
            compareOutput(commandAndOutput[0], result.out() + result.err(), commandAndOutput[1]);
        }
    }

    /** In what the page shows, a line of three dots stands for one or more lines. */
    private static void compareOutput(String command, String output, String shown) {
        String[] parts = OMISSION.split(shown, -1);
        if (parts.length == 1) {
            assertThat(output).as(command).isEqualTo(shown);
        } else {
            assertThat(output)
                    .as(command)
                    .matches(Stream.of(parts).map(Pattern::quote).collect(Collectors.joining("(?s:.*\n)")));
        }
    }

    private void file(String name, String text, boolean isRejected) throws Exception {
        Path file = Files.writeString(clone.folder().resolve(name), text);
        if (name.endsWith(".toml")) {
            assertThat(Suite.read(Source.read(name, file), SourceLanguage.KLEIN))
                    .isNotEmpty();
        } else {
            commands("etude " + (name.endsWith(".tm") ? "run " : "check ") + name + (isRejected ? " # status 1" : ""));
        }
    }

    private static void grammar(ManualPage page, String text) throws IOException {
        String language = page.path().getFileName().toString().replace(".md", "");
        StringBuilder frontEnd = new StringBuilder();
        for (Path file : ManualPage.filesUnder(Path.of("src/main/java/etude/front", language))) {
            frontEnd.append(Files.readString(file));
        }
        assertThat(TERMINAL.matcher(text).results().map(MatchResult::group))
                .isNotEmpty()
                .filteredOn(terminal -> frontEnd.indexOf(terminal) < 0)
                .as("tokens that the front end does not mention")
                .isEmpty();
    }
}

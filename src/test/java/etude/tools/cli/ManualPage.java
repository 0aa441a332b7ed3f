package etude.tools.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.text.TextContentRenderer;

/** A page of the manual, parsed as Markdown. */
record ManualPage(Path path, String text, Node document) {
    static final Path README = Path.of("README.md");

    static List<ManualPage> all() throws IOException {
        List<ManualPage> pages = new ArrayList<>(List.of(read(README), read(Path.of("CONTRIBUTING.md"))));
        for (Path file : filesUnder(Path.of("docs"))) {
            if (file.toString().endsWith(".md")) {
                pages.add(read(file));
            }
        }
        return pages;
    }

    static List<Path> filesUnder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static ManualPage read(Path path) throws IOException {
        return of(path, Files.readString(path));
    }

    static ManualPage of(Path path, String text) {
        return new ManualPage(path, text, Parser.builder().build().parse(text));
    }

    /** The nodes of one kind, in the order of the text. */
    <T extends Node> List<T> nodes(Class<T> kind) {
        return descendants(document).filter(kind::isInstance).map(kind::cast).toList();
    }

    private static Stream<Node> descendants(Node node) {
        Stream<Node> children = Stream.iterate(node.getFirstChild(), Objects::nonNull, Node::getNext);
        return Stream.concat(Stream.of(node), children.flatMap(ManualPage::descendants));
    }

    List<FencedCodeBlock> blocks() {
        return nodes(FencedCodeBlock.class);
    }

    /** What stands between backquotes in the prose. */
    List<String> spans() {
        return nodes(Code.class).stream().map(Code::getLiteral).toList();
    }

    /** Where its links and pictures point, unless that is another site. */
    List<String> destinations() {
        return Stream.concat(
                        nodes(Link.class).stream().map(Link::getDestination),
                        nodes(Image.class).stream().map(Image::getDestination))
                .filter(destination -> !destination.startsWith("https://"))
                .toList();
    }

    /** The anchors of its headings, as GitHub makes them. */
    List<String> anchors() {
        return nodes(Heading.class).stream()
                .map(TextContentRenderer.builder().build()::render)
                .map(title -> title.strip()
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    /** Whether it defines a language, and so names the files and the classes of other people's projects. */
    boolean isDefinition() {
        return path.startsWith("docs/languages");
    }

    @Override
    public String toString() {
        return path.toString();
    }
}

package etude.target.riscv;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The part of the resource {@code runtime.s} that a program needs. It works like a linker on an archive: a paragraph is
 * taken if it defines a label that is wanted, and then the labels that it mentions are wanted too.
 */
final class RuntimeLibrary {
    /** What all the library's labels start with. */
    static final String PREFIX = "rt.";

    /** The one label that the library leaves to the program: a string with the name of the source file. */
    static final String SOURCE_NAME = PREFIX + "source_name";

    /** No line of the library stands for more real instructions. */
    private static final int MAX_WORDS_PER_LINE = 2;

    private final List<String> paragraphs = List.of(read().split("\n\n", -1));
    private final boolean[] isTaken = new boolean[paragraphs.size()];
    private final Set<String> wanted = new HashSet<>();

    RuntimeLibrary(Set<String> labels) {
        labels.forEach(this::want);
    }

    private static String read() {
        try (InputStream in = requireNonNull(RuntimeLibrary.class.getResourceAsStream("runtime.s"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void want(String label) {
        if (!wanted.add(label)) {
            return;
        }
        for (int i = 0; i < paragraphs.size(); i++) {
            if (!isTaken[i] && paragraphs.get(i).contains("\n" + label + ":")) {
                isTaken[i] = true;
                wantMentions(paragraphs.get(i));
            }
        }
    }

    private void wantMentions(String paragraph) {
        for (String word : paragraph.replace('\n', ' ').split(" ", -1)) {
            if (word.startsWith(PREFIX) && !word.endsWith(":")) {
                want(word);
            }
        }
    }

    boolean needsSourceName() {
        return wanted.contains(SOURCE_NAME);
    }

    List<Line> lines() {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < paragraphs.size(); i++) {
            if (isTaken[i]) {
                lines.add(new Line.Text("", 0, null));
                paragraphs.get(i).lines().forEach(text -> lines.add(parse(text)));
            }
        }
        return lines;
    }

    private static Line parse(String text) {
        if (!text.startsWith(PREFIX)) {
            return new Line.Text(text, MAX_WORDS_PER_LINE, null);
        }
        int comment = text.indexOf("# ");
        return new Line.Label(text.substring(0, text.indexOf(':')), comment < 0 ? "" : text.substring(comment + 2));
    }
}

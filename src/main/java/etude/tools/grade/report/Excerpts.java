package etude.tools.grade.report;

import etude.source.TerminalText;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Shortens a compiler's output to a readable size, and replaces the characters that are not safe to print. */
final class Excerpts {
    private static final int WIDTH = 200;

    private Excerpts() {}

    static List<String> first(List<String> lines, int limit) {
        if (lines.size() <= limit + 1) {
            return lines;
        }
        return Stream.concat(lines.stream().limit(limit), Stream.of("...")).toList();
    }

    /**
     * The first and the last lines. The important part of a stack trace is at its start in some languages, and at its
     * end in others.
     */
    static List<String> ends(List<String> lines, int each) {
        if (lines.size() <= 2 * each + 1) {
            return lines;
        }
        return Stream.concat(first(lines, each).stream(), lines.stream().skip(lines.size() - each))
                .toList();
    }

    static String safeLines(String text) {
        return text.lines().map(Excerpts::safe).collect(Collectors.joining("\n"));
    }

    /** One line that a terminal shows as it is, and that XML can hold. */
    static String safe(String line) {
        String cut = line.length() > WIDTH ? line.substring(0, WIDTH) + "..." : line;
        return TerminalText.printable(cut).replace('\uFFFE', '\uFFFD').replace('\uFFFF', '\uFFFD');
    }
}

package etude.tools.grade;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Source;
import etude.source.Highlight;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What a compiler said about a program, cut down to the part that stays the same when the program changes and the fault
 * does not.
 *
 * @param line the start of the line that states the fault
 * @param names those of the program, which a message may quote
 */
record Complaint(String line, Set<String> names) {
    /** The rest of a long message often quotes the source or prints its tree. */
    private static final int MAX_WORDS = 10;

    private static final Pattern STATES_A_FAULT =
            Pattern.compile("error|exception|panic|expected|unknown|invalid", Pattern.CASE_INSENSITIVE);

    /** What follows the name of a node in a printed tree, as in {@code BinaryOp(left=...)}. */
    private static final Pattern FIELDS = Pattern.compile("(?<=\\w)\\(\\w+=.*");

    private static final Pattern WORD = Pattern.compile("[\\w$]+");

    static Complaint about(Case test, String messages) throws DriverException {
        String line = FIELDS.matcher(mainLine(messages)).replaceFirst("");
        if (line.isEmpty()) {
            return new Complaint("", Set.of());
        }
        return new Complaint(
                Stream.of(line.split("\\s+", -1)).limit(MAX_WORDS).collect(Collectors.joining(" ")), namesIn(test));
    }

    /** Python ends a stack trace with its message. Other compilers may begin with a greeting. */
    private static String mainLine(String messages) {
        List<String> lines = messages.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        if (lines.isEmpty()) {
            return "";
        }
        if (messages.contains("Traceback (most recent call last)")) {
            return lines.get(lines.size() - 1);
        }
        return lines.stream().filter(STATES_A_FAULT.asPredicate()).findFirst().orElse(lines.get(0));
    }

    private static Set<String> namesIn(Case test) throws DriverException {
        Compilation program = Compilation.of(Source.of("case", test.source()), test.language());
        String text = program.source().text();
        return program.tokens().stream()
                .filter(token -> token.category() == Highlight.NAME)
                .map(token -> text.substring(token.span().start(), token.span().end()))
                .collect(Collectors.toSet());
    }

    /** Whether the two differ only in numbers, such as positions, and in names of their programs. */
    boolean isSameAs(Complaint other) {
        return withoutDetails(other.names).equals(other.withoutDetails(names));
    }

    // A name such as `a` can also be a word of the sentence, so the names of both programs go from both lines.
    private String withoutDetails(Set<String> otherNames) {
        return WORD.matcher(line).replaceAll(word -> {
            boolean isName = names.contains(word.group()) || otherNames.contains(word.group());
            return isName ? "_" : word.group().replaceAll("\\d+", "0").replace("$", "");
        });
    }
}

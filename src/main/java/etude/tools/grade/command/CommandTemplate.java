package etude.tools.grade.command;

import etude.driver.DriverException;
import etude.process.Words;
import etude.process.Words.Word;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A command as the user gave it, split into words that may hold placeholders. The split comes first, so the text that
 * replaces a placeholder is never split or interpreted.
 *
 * @param input the file after {@code <}
 * @param output the file after {@code >}
 */
public record CommandTemplate(List<String> words, Optional<String> input, Optional<String> output) {
    static final String SOURCE = "{src}";
    static final String PRODUCT = "{out}";
    static final String ARGUMENTS = "{args}";

    public static CommandTemplate parse(String command) throws DriverException {
        List<String> words = new ArrayList<>();
        Map<String, String> redirections = new HashMap<>();
        Iterator<Word> rest = split(command).iterator();
        while (rest.hasNext()) {
            Word word = rest.next();
            if (word.isRedirection()) {
                redirections.put(word.text(), fileAfter(word, rest, command));
            } else if (word.text().contains(ARGUMENTS) && !word.text().equals(ARGUMENTS)) {
                throw new DriverException("in `" + command + "`, {args} has to be a word of its own");
            } else {
                words.add(word.text());
            }
        }
        if (words.isEmpty() || words.get(0).isEmpty() || words.get(0).equals(ARGUMENTS)) {
            throw new DriverException("`" + command + "` names no program to start");
        }
        return new CommandTemplate(
                List.copyOf(words),
                Optional.ofNullable(redirections.get("<")),
                Optional.ofNullable(redirections.get(">")));
    }

    private static List<Word> split(String command) throws DriverException {
        try {
            return Words.ofCommand(command);
        } catch (ParseException e) {
            throw new DriverException("`" + command + "` " + e.getMessage());
        }
    }

    private static String fileAfter(Word redirection, Iterator<Word> rest, String command) throws DriverException {
        if (rest.hasNext()) {
            Word file = rest.next();
            if (!file.isRedirection()) {
                return file.text();
            }
        }
        throw new DriverException("in `" + command + "`, a file has to follow `" + redirection.text() + "`");
    }

    boolean mentions(String text) {
        return Stream.concat(words.stream(), input.stream()).anyMatch(word -> word.contains(text));
    }

    CommandTemplate withSourceAsInput() {
        return new CommandTemplate(words, input.or(() -> Optional.of(SOURCE)), output);
    }

    CommandTemplate withArgumentsAtEnd() {
        return new CommandTemplate(
                Stream.concat(words.stream(), Stream.of(ARGUMENTS)).toList(), input, output);
    }
}

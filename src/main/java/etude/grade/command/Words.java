package etude.grade.command;

import etude.api.driver.DriverException;
import java.util.ArrayList;
import java.util.List;

/** Splits a command into words by the quoting rules of a POSIX shell, and expands nothing. */
final class Words {
    /** An operator is a {@code <} or {@code >} outside quotes. */
    record Word(String text, boolean isOperator) {}

    private final String command;
    private int position;

    private Words(String command) {
        this.command = command;
    }

    static List<Word> of(String command) throws DriverException {
        return new Words(command).all();
    }

    private List<Word> all() throws DriverException {
        List<Word> words = new ArrayList<>();
        while (position < command.length()) {
            char c = command.charAt(position);
            if (Character.isWhitespace(c)) {
                position++;
            } else if (isOperator(c)) {
                words.add(new Word(String.valueOf(command.charAt(position++)), true));
            } else {
                words.add(new Word(word(), false));
            }
        }
        return words;
    }

    private String word() throws DriverException {
        StringBuilder text = new StringBuilder();
        while (position < command.length() && !Character.isWhitespace(command.charAt(position))) {
            char c = command.charAt(position++);
            if (c == '\'' || c == '"') {
                quoted(c, text);
            } else if (c == '\\' && position < command.length()) {
                text.append(command.charAt(position++));
            } else if (isOperator(c) || "|&;`$".indexOf(c) >= 0) {
                throw new DriverException("`" + command + "` is not run by a shell, so its `" + c
                        + "` means nothing; quote it, or put the command in a script");
            } else {
                text.append(c);
            }
        }
        return text.toString();
    }

    private void quoted(char quote, StringBuilder text) throws DriverException {
        while (position < command.length()) {
            char c = command.charAt(position++);
            if (c == quote) {
                return;
            }
            boolean escapes = quote == '"'
                    && c == '\\'
                    && position < command.length()
                    && "\"\\$`".indexOf(command.charAt(position)) >= 0;
            text.append(escapes ? command.charAt(position++) : c);
        }
        throw new DriverException("`" + command + "` lacks a closing " + quote);
    }

    private static boolean isOperator(char c) {
        return c == '<' || c == '>';
    }
}

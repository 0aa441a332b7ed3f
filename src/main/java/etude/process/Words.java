package etude.process;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;

/**
 * Splits a command line into words at the blanks outside single or double quotes, and expands nothing. The message of a
 * refusal is the rest of a sentence about the line, such as "lacks a closing '".
 */
public final class Words {
    /** A word, or else a {@code <} or {@code >} outside quotes. */
    public record Word(String text, boolean isRedirection) {}

    private final String line;
    private final boolean followsShell;
    private int position;

    private Words(String line, boolean followsShell) {
        this.line = line;
        this.followsShell = followsShell;
    }

    /** The arguments of a program. Only blanks and quotes are special. */
    public static List<String> ofArguments(String line) throws ParseException {
        return new Words(line, false).all().stream().map(Word::text).toList();
    }

    /** A command, with the backslashes and redirections of a POSIX shell. What would need a real shell is refused. */
    public static List<Word> ofCommand(String line) throws ParseException {
        return new Words(line, true).all();
    }

    private List<Word> all() throws ParseException {
        if (line.indexOf('\0') >= 0) {
            throw new ParseException("cannot hold the character NUL", line.indexOf('\0'));
        }
        List<Word> words = new ArrayList<>();
        while (position < line.length()) {
            if (Character.isWhitespace(line.charAt(position))) {
                position++;
            } else if (isAtSpecial("<>")) {
                words.add(new Word(String.valueOf(advance()), true));
            } else {
                words.add(new Word(word(), false));
            }
        }
        return words;
    }

    private String word() throws ParseException {
        StringBuilder text = new StringBuilder();
        while (position < line.length() && !Character.isWhitespace(line.charAt(position))) {
            if (isAtSpecial("<>|&;`$")) {
                throw new ParseException(
                        "is not run by a shell, so its `" + line.charAt(position)
                                + "` means nothing; quote it, or put the command in a script",
                        position);
            }
            char c = advance();
            if (c == '\'' || c == '"') {
                quoted(c, text);
            } else {
                boolean escapes = followsShell && c == '\\' && position < line.length();
                text.append(escapes ? advance() : c);
            }
        }
        return text.toString();
    }

    private void quoted(char quote, StringBuilder text) throws ParseException {
        while (position < line.length()) {
            char c = advance();
            if (c == quote) {
                return;
            }
            boolean escapes = quote == '"' && c == '\\' && isAtSpecial("\"\\$`");
            text.append(escapes ? advance() : c);
        }
        throw new ParseException("lacks a closing " + quote, position);
    }

    /** Whether one of a shell's special characters comes next, and counts as such. */
    private boolean isAtSpecial(String characters) {
        return followsShell && position < line.length() && characters.indexOf(line.charAt(position)) >= 0;
    }

    private char advance() {
        return line.charAt(position++);
    }
}

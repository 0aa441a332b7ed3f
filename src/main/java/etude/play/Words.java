package etude.play;

import java.util.ArrayList;
import java.util.List;

/** Splits the text of the arguments field into arguments. */
final class Words {
    private static final char UNQUOTED = 0;

    private Words() {}

    /** Blanks part the words, except between single or double quotes. No other character is special. */
    static List<String> of(String text) throws Refusal {
        if (text.indexOf('\0') >= 0) {
            throw new Refusal(Refusal.MALFORMED, "an argument cannot hold the character NUL");
        }
        List<String> words = new ArrayList<>();
        StringBuilder word = new StringBuilder();
        boolean isInWord = false;
        char quote = UNQUOTED;
        for (char next : (text + " ").toCharArray()) {
            if (next == quote) {
                quote = UNQUOTED;
            } else if (quote == UNQUOTED && (next == '"' || next == '\'')) {
                quote = next;
                isInWord = true;
            } else if (quote != UNQUOTED || !Character.isWhitespace(next)) {
                word.append(next);
                isInWord = true;
            } else if (isInWord) {
                words.add(word.toString());
                word.setLength(0);
                isInWord = false;
            }
        }
        if (quote != UNQUOTED) {
            throw new Refusal(Refusal.MALFORMED, "the arguments lack a closing " + quote);
        }
        return words;
    }
}

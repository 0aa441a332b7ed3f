package etude.source.diagnostic;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program that causes a diagnostic, and the same program corrected. One that would be too long to read is abridged:
 * {@code [[3 times: ab]]} stands for {@code ababab}.
 *
 * @param language the name that {@code --lang} takes
 * @param edition the edition that both programs are in, unless it is the default one
 * @param wrong the faulty program, as it is shown
 * @param right the corrected program, as it is shown
 * @param note one line on what is particular to this language
 */
public record Example(String language, Optional<String> edition, String wrong, String right, Optional<String> note) {
    private static final Pattern REPETITION = Pattern.compile("\\[\\[(\\d+) times: (.+?)]]", Pattern.DOTALL);

    public boolean isAbridged() {
        return REPETITION.matcher(wrong).find() || REPETITION.matcher(right).find();
    }

    public String wrongInFull() {
        return inFull(wrong);
    }

    public String rightInFull() {
        return inFull(right);
    }

    private static String inFull(String abridged) {
        return REPETITION
                .matcher(abridged)
                .replaceAll(match -> Matcher.quoteReplacement(match.group(2).repeat(Integer.parseInt(match.group(1)))));
    }
}

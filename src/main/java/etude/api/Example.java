package etude.api;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program that draws a diagnostic, and the same program put right. One that would be too long to read is abridged:
 * {@code [[3 times: ab]]} stands for {@code ababab}.
 *
 * @param wrong the faulty program, as it is shown
 * @param right the corrected program, as it is shown
 * @param note one line on what is particular to this language
 */
public record Example(SourceLanguage language, String wrong, String right, Optional<String> note) {
    private static final Pattern REPETITION = Pattern.compile("\\[\\[(\\d+) times: (.+?)]]", Pattern.DOTALL);

    /** The faulty program, written out in full. */
    public Source wrongSource() {
        return source("wrong", wrong);
    }

    /** The corrected program, written out in full. */
    public Source rightSource() {
        return source("right", right);
    }

    private Source source(String name, String abridged) {
        String text = REPETITION
                .matcher(abridged)
                .replaceAll(match -> Matcher.quoteReplacement(match.group(2).repeat(Integer.parseInt(match.group(1)))));
        return Source.of(name + language.extension(), text);
    }
}

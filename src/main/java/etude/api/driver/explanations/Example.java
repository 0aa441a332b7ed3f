package etude.api.driver.explanations;

import etude.api.driver.Compilation;
import etude.api.driver.Dialect;
import etude.api.driver.DriverException;
import etude.api.driver.Source;
import etude.api.driver.SourceLanguage;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A program that draws a diagnostic, and the same program put right. One that would be too long to read is abridged:
 * {@code [[3 times: ab]]} stands for {@code ababab}.
 *
 * @param edition the edition that both programs are in, unless it is the default one
 * @param wrong the faulty program, as it is shown
 * @param right the corrected program, as it is shown
 * @param note one line on what is particular to this language
 */
public record Example(
        SourceLanguage language, Optional<String> edition, String wrong, String right, Optional<String> note) {
    private static final Pattern REPETITION = Pattern.compile("\\[\\[(\\d+) times: (.+?)]]", Pattern.DOTALL);

    /** Analyses the faulty program, written out in full. */
    public Compilation compileWrong() throws DriverException {
        return compile("wrong", wrong);
    }

    /** Analyses the corrected program, written out in full. */
    public Compilation compileRight() throws DriverException {
        return compile("right", right);
    }

    public boolean isAbridged() {
        return REPETITION.matcher(wrong).find() || REPETITION.matcher(right).find();
    }

    private Compilation compile(String name, String abridged) throws DriverException {
        String text = REPETITION
                .matcher(abridged)
                .replaceAll(match -> Matcher.quoteReplacement(match.group(2).repeat(Integer.parseInt(match.group(1)))));
        Dialect dialect = edition.map(Dialect.DEFAULT::withEdition).orElse(Dialect.DEFAULT);
        return Compilation.of(Source.of(name + language.extension(), text), language, dialect);
    }
}

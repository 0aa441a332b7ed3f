package etude.tools.grade.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.DriverException;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.tools.grade.Case;
import etude.tools.grade.Expectation;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuiteTest {
    private static List<SuiteCase> read(String lines) throws DriverException {
        return Suite.read(Source.of("mine.toml", lines.replace('/', '\n')), SourceLanguage.HY);
    }

    @Test
    void readsEveryKindOfCase() throws DriverException {
        List<SuiteCase> cases = read("[[case]]/name='a'/source='1'/args=['x']/stdin='in'/stdout='out'/exit=7/"
                + "[[case]]/name='b'/source='2'/stdout=''/traps=true/basis='spec+oracle'/"
                + "[[case]]/name='c'/source='3'/reject_line=4/basis='ruling'");
        assertThat(cases)
                .map(SuiteCase::test)
                .containsExactly(
                        new Case("a", SourceLanguage.HY, "1", List.of("x"), "in", new Expectation.Exit("out", 7)),
                        new Case("b", SourceLanguage.HY, "2", List.of(), "", new Expectation.Trap("")),
                        new Case("c", SourceLanguage.HY, "3", List.of(), "", new Expectation.Rejection(4)));
        assertThat(cases).map(SuiteCase::followsFromSpecification).containsExactly(true, true, false);
    }

    /** The files are never edited: they stand for those that users have kept. */
    @Test
    void theFirstFormatIsReadWhole() throws DriverException {
        SourceLanguage k0 = SourceLanguage.K0;
        String echo = "fun main(args: Array<String>) {\n    println(\"$\" + args[0] + readln()) // \\n \u00e9\n}\n";
        Case exits = new Case("exits", k0, echo, List.of("a b", ""), "in\r\n", new Expectation.Exit("$a bin\n", 7));
        Case traps = new Case("traps", k0, "1 / 0", List.of(), "", new Expectation.Trap("\t\u00e9"));
        Case refused = new Case("refused", k0, "\nfun", List.of(), "", new Expectation.Rejection(2));
        assertThat(stored("format-1.toml", k0))
                .containsExactly(
                        new SuiteCase(exits, "spec", Optional.empty(), false),
                        new SuiteCase(traps, "ruling+oracle", Optional.empty(), false),
                        new SuiteCase(refused, "model-labelled", Optional.empty(), true));

        Case later = new Case("later", SourceLanguage.SIMPLE, "", List.of(), "", new Expectation.Rejection(0));
        assertThat(stored("format-1-edition.toml", SourceLanguage.SIMPLE))
                .containsExactly(new SuiteCase(later, "spec", Optional.of("2022"), false));
    }

    private static List<SuiteCase> stored(String name, SourceLanguage language) throws DriverException {
        return Suite.read(Source.read(name, Path.of("src/test/resources/suites", name)), language);
    }

    @Test
    void anEditionThatTheLanguageLacksIsRefused() {
        Source suite = Source.of("mine.toml", "[[case]]\nname='a'\nsource=''\nstdout=''\nedition='2202'");
        assertThatThrownBy(() -> Suite.read(suite, SourceLanguage.SIMPLE))
                .hasMessageStartingWith("mine.toml:5: `edition` has to be one of 2021");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                        | 1: there is no case
            [[case]]/name = oops                                      | 2: this is not TOML
            /[[cases]]/name='a'                                       | 2: `cases` is out of place
            [case]/name='a'                                           | 1: `case` is out of place
            format=1                                                  | 1: there is no case
            /format=2/colour='red'/[[case]]/weight=2                  | 2: this suite is in format 2
            format=2/[[case]]/name = oops                             | 1: this suite is in format 2
            format='1'                                                | 1: `format` has to be a whole number
            format=0                                                  | 1: `format` has to be a whole number
            [[case]]/format=2                                         | 2: a case has no key `format`
            [[case]]/name='a'/source=''/stdout=''/basis='specs'       | 5: `basis` has to be one of
            [[case]]/name='a'/source=''/stdout=''/edition='2022'      | 5: the language hy has no editions
            [[case]]/name='a'/source=''/stdout=''/strict=true         | 5: the language hy has no strict
            case = [1]                                                | 1: a case is a table
            //[[case]]/name='a'/stdout=''                             | 3: this case needs a `source`
            [[case]]/name='a'/source=''                               | 1: this case needs either
            [[case]]/name='a'/source=''/output=''                     | 4: a case has no key `output`
            [[case]]/name='a'/source=''/stdout=1                      | 4: `stdout` has to be a string
            [[case]]/name='a'/source=''/stdout=''/args=[1]            | 5: `args` has to be a list of strings
            [[case]]/name='a'/source=''/stdout=''/exit=256            | 5: `exit` has to be from 0 to 255
            [[case]]/name='a'/source=''/stdout=''/exit=1/traps=true   | 5: a case that traps
            [[case]]/name='a'/source=''/stdout=''/reject_line=1       | 4: a case with `reject_line`
            [[case]]/name='a'/source=''/stdout=''/[[case]]/name='a'/source=''/stdout='' | 6: an earlier case
            """)
    void aMistakeIsNamedWithItsLine(String suite, String message) {
        assertThatThrownBy(() -> read(suite))
                .isInstanceOf(DriverException.class)
                .hasMessageStartingWith("mine.toml:" + message);
    }
}

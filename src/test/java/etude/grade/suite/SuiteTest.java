package etude.grade.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.api.driver.DriverException;
import etude.api.driver.Source;
import etude.api.driver.SourceLanguage;
import etude.grade.Case;
import etude.grade.Expectation;
import java.util.List;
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

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            ""                                                        | 1: there is no case
            [[case]]/name = oops                                      | 2: this is not TOML
            /[[cases]]/name='a'                                       | 2: `cases` is out of place
            [case]/name='a'                                           | 1: `case` is out of place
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

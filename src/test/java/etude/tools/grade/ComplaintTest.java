package etude.tools.grade;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComplaintTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            prog.hy:3:14: error: undefined name total | prog.hy:1:2: error: undefined name a   | true
            error: expected a number                  | error: expected a number               | true
            unknown operator %                        | unknown operator /                     | false
            unexpected token while                    | unexpected token if                    | false
            Hello;error: no loops                     | Hello;error: no calls                  | false
            cannot compile While(body=Block())        | cannot compile While(body=Literal())   | true
            TRACE;in parse;in block;KeyError: 'or'    | TRACE;in parse;KeyError: 'or'          | true
            TRACE;raise Exception(e);KeyError: 'or'   | TRACE;raise Exception(e);KeyError: '<' | false
            """)
    void ignoresPositionsAndNamesAndNothingElse(String first, String second, boolean isSame) throws DriverException {
        assertThat(complaint("var total = 1; total", first).isSameAs(complaint("var a = 1; a", second)))
                .isEqualTo(isSame);
    }

    private static Complaint complaint(String source, String messages) throws DriverException {
        Case test = new Case("a", SourceLanguage.HY, source, List.of(), "", new Expectation.Exit("", 0));
        return Complaint.about(
                test,
                messages.replace("TRACE", "Traceback (most recent call last):").replace(';', '\n'));
    }
}

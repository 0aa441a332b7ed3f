package etude.tools.grade;

import etude.driver.SourceLanguage;
import java.util.List;

/** A test case: a program, its input, and the result that a correct compiler gives. */
public record Case(
        String name,
        SourceLanguage language,
        String source,
        List<String> arguments,
        String stdin,
        Expectation expected) {
    public Case {
        arguments = List.copyOf(arguments);
    }

    public Case withName(String other) {
        return new Case(other, language, source, arguments, stdin, expected);
    }

    public boolean isValid() {
        return expected instanceof Expectation.Run;
    }
}

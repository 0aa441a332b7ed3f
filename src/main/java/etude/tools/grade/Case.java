package etude.tools.grade;

import etude.driver.SourceLanguage;
import java.util.List;

/** A program, its input, and what a correct compiler makes of them. */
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

    public boolean isValid() {
        return expected instanceof Expectation.Run;
    }
}

package etude.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Source;
import etude.target.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Every kind of run-time error that has a position, in every language. The cases in {@code ir/run} have the two that
 * have none: an exhausted stack and exhausted memory.
 */
class RuntimeErrorsTest {
    /** A message fills its own braces, and must leave those of the file's name alone. */
    private static final String NAME = "-é {} \"%s\\";

    private record Case(Source program, List<String> arguments, String stdin, String error) {
        static Case parse(String paragraph) {
            List<String> lines = paragraph.lines().toList();
            String[] head = lines.get(0).split(" *\\| *", -1);
            Source program = Source.of(NAME + head[0], lines.get(1));
            List<String> arguments = head[1].isEmpty() ? List.of() : List.of(head[1].split(" "));
            return new Case(program, arguments, head[2], NAME + head[0] + ":" + lines.get(2) + "\n");
        }
    }

    @Test
    void eachGivesItsPositionAndValuesOnEveryTarget(@TempDir Path folder) throws Exception {
        String table = Files.readString(Path.of("src/test/resources/runtime/errors.txt"));
        List<Case> cases =
                Stream.of(table.split("\n\n")).skip(1).map(Case::parse).toList();
        assertThat(cases).isNotEmpty();
        Everywhere everywhere = new Everywhere(cases.stream().map(Case::program).toList(), folder);
        SoftAssertions softly = new SoftAssertions();
        for (Case each : cases) {
            softly.assertThat(everywhere.run(each.program(), each.arguments(), each.stdin()))
                    .allSatisfy((where, outcome) ->
                            assertThat(outcome).isEqualTo(new Outcome(Run.FAILED, "", each.error())));
        }
        softly.assertAll();
    }
}

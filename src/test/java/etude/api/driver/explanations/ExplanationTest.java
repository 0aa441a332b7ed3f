package etude.api.driver.explanations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.api.driver.DriverException;
import etude.api.driver.SourceLanguage;
import etude.source.Code;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExplanationTest {
    private static final int WIDTH = 100;

    @ParameterizedTest
    @EnumSource
    void everyCodeIsExplainedByAWrongAndARightProgram(Code code) throws DriverException {
        Explanation explanation = Explanation.of(code);
        assertThat(explanation.title()).isNotBlank().hasLineCount(1).hasSizeLessThan(72);
        assertThat(explanation.text()).isNotBlank().endsWith("\n");
        assertThat(explanation.text().lines()).allMatch(line -> line.length() <= WIDTH);
        assertThat(explanation.examples()).isNotEmpty();
        for (Example example : explanation.examples()) {
            assertThat(example.compileWrong().diagnostics())
                    .as("the wrong program for %s in %s", code.id(), example.language())
                    .anyMatch(diagnostic -> diagnostic.code() == code);
            assertThat(example.compileRight().diagnostics())
                    .as("the right program for %s in %s", code.id(), example.language())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNDEFINED_NAME", "TYPE_MISMATCH", "UNEXPECTED_TOKEN", "ARGUMENT_COUNT", "UNUSED_FUNCTION"})
    void aCommonCodeHasAnExampleInEveryLanguage(Code code) {
        assertThat(Explanation.of(code).examples())
                .extracting(Example::language)
                .containsExactly(SourceLanguage.values());
    }

    @Test
    void everyResourceBelongsToACode() {
        assertThat(Path.of("src/main/resources/etude/api/driver/explanations")
                        .toFile()
                        .list())
                .containsExactlyInAnyOrder(Stream.of(Code.values())
                        .map(code -> code.id() + ".toml")
                        .toArray(String[]::new));
    }

    @Test
    void aRepetitionIsWrittenOut() throws DriverException {
        Example example = new Example(
                SourceLanguage.EK, Optional.empty(), "[[2 times: $a\n]]b[[3 times: )]]", "", Optional.empty());
        assertThat(example.compileWrong().source().text()).isEqualTo("$a\n$a\nb)))");
    }

    @Test
    void aCodeIsFoundInAnyCaseAndWithUnderscores() throws DriverException {
        assertThat(Explanation.named("Undefined_NAME").code()).isEqualTo(Code.UNDEFINED_NAME);
    }

    @ParameterizedTest
    @CsvSource({
        "type-missmatch, did you mean `type-mismatch`?",
        "undefinedname, did you mean `undefined-name`?",
        "unused, `unused-function` or `unused-parameter`",
        "null-pointer, did you mean `may-be-null`?",
        "E0308, no code `E0308`; `etude explain` lists",
        "'', no code ``; `etude explain` lists"
    })
    void anUnknownCodeGetsTheNearest(String name, String advice) {
        assertThatThrownBy(() -> Explanation.named(name)).hasMessageContaining(advice);
    }
}

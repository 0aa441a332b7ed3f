package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.source.diagnostic.Code;
import etude.source.diagnostic.Example;
import etude.source.diagnostic.Explanation;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class ExplanationsTest {
    private static final int WIDTH = 100;
    private static final List<String> LANGUAGES =
            Stream.of(SourceLanguage.values()).map(String::valueOf).toList();

    @ParameterizedTest
    @EnumSource
    void everyCodeIsExplainedByAWrongAndARightProgram(Code code) throws DriverException {
        Explanation explanation = Explanation.of(code);
        assertThat(explanation.title()).isNotBlank().hasLineCount(1).hasSizeLessThan(72);
        assertThat(explanation.text()).isNotBlank().endsWith("\n");
        assertThat(explanation.text().lines()).allMatch(line -> line.length() <= WIDTH);
        assertThat(explanation.examples()).isNotEmpty();
        assertThat(explanation.examples())
                .isSortedAccordingTo(Comparator.comparing(example -> LANGUAGES.indexOf(example.language())));
        for (Example example : explanation.examples()) {
            assertThat(Explanations.compileWrong(example).diagnostics())
                    .as("the wrong program for %s in %s", code.id(), example.language())
                    .anyMatch(diagnostic -> diagnostic.code() == code);
            assertThat(Explanations.compileRight(example).diagnostics())
                    .as("the right program for %s in %s", code.id(), example.language())
                    .isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"UNDEFINED_NAME", "TYPE_MISMATCH", "UNEXPECTED_TOKEN", "ARGUMENT_COUNT", "UNUSED_FUNCTION"})
    void aCommonCodeHasAnExampleInEveryLanguage(Code code) {
        assertThat(Explanation.of(code).examples())
                .extracting(Example::language)
                .containsExactlyElementsOf(LANGUAGES);
    }

    @Test
    void everyResourceBelongsToACode() {
        assertThat(Path.of("src/main/resources/etude/source/diagnostic/explanations")
                        .toFile()
                        .list())
                .containsExactlyInAnyOrder(Stream.of(Code.values())
                        .map(code -> code.id() + ".toml")
                        .toArray(String[]::new));
    }

    @Test
    void aRepetitionIsWrittenOut() throws DriverException {
        Example example = new Example("ek", Optional.empty(), "[[2 times: $a\n]]b[[3 times: )]]", "", Optional.empty());
        assertThat(Explanations.compileWrong(example).source().text()).isEqualTo("$a\n$a\nb)))");
    }

    @Test
    void aCodeIsFoundInAnyCaseAndWithUnderscores() throws DriverException {
        assertThat(Explanations.named("Undefined_NAME").code()).isEqualTo(Code.UNDEFINED_NAME);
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
        assertThatThrownBy(() -> Explanations.named(name)).hasMessageContaining(advice);
    }
}

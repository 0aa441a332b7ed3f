package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.DriverException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuickParserTest {
    private static final List<String> PLAIN_WORDS = List.of("a.kln", "7", "", "-", "a b", "x=y", "\"q\"", "@f", "a,b");
    private static final List<String> ODD_WORDS =
            List.of("--", "-5", "-O0", "-O2", "-o1", "-O=2", "-h", "-V", "-x", "--lang=hy", "--lan", "--debug=false");

    @ParameterizedTest
    @EnumSource
    void agreesWithTheFullParserWheneverItAnswers(Subcommand subcommand) throws DriverException {
        Random random = new Random(1);
        Syntax syntax = subcommand.syntax();
        int answers = 0;
        for (int i = 0; i < 100_000 && answers < 150; i++) {
            List<String> words = randomWords(syntax, random);
            Optional<ParsedArguments> quick = QuickParser.parse(syntax, words);
            if (quick.isPresent()) {
                answers++;
                assertThat(quick.get()).as(words.toString()).isEqualTo(FullParser.parse(subcommand, words));
            }
        }
        assertThat(answers).isEqualTo(150);
    }

    private static List<String> randomWords(Syntax syntax, Random random) {
        List<String> words = new ArrayList<>();
        for (int left = 1 + random.nextInt(6); left > 0; left--) {
            List<String> choices = switch (random.nextInt(5)) {
                case 0 -> ODD_WORDS;
                case 1, 2 -> PLAIN_WORDS;
                default -> pick(syntax.options(), random).names();
            };
            words.add(pick(choices, random));
        }
        return words;
    }

    private static <T> T pick(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.kln 1 -2 --help", "--target jvm -O0 a.kln", "--lang hy -"})
    void answersForTheUsualForms(String line) {
        assertThat(QuickParser.parse(Subcommand.RUN.syntax(), List.of(line.split(" "))))
                .isPresent();
    }
}

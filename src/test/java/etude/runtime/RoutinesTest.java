package etude.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the routines accept from the user, and how they show what they refuse. */
class RoutinesTest {
    @Test
    void theLastLineNeedsNoLineFeed() {
        Run run = run("1\r\n\t9223372036854775807");
        assertThat(Reading.readIntegerLine(run, "")).isEqualTo(1);
        assertThat(Reading.endOfInput(run)).isFalse();
        assertThat(Reading.readIntegerLine(run, "")).isEqualTo(Long.MAX_VALUE);
        assertThat(Reading.endOfInput(run)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "+1", "--1", "1 2", "1.0", "0x1", "٣", "9223372036854775808"})
    void aLineMustBeOneInteger(String line) {
        assertThat(shown(() -> Reading.readIntegerLine(run(" " + line + "\r\n5\n"), "<{}>")))
                .isEqualTo("<" + line + ">\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "+", "+-1", " 1", "-2147483649", "18446744073709551617", "True", "01x"})
    void anArgumentMustBeOfItsType(String argument) {
        Run run = run(argument);
        assertThat(shown(() -> Arguments.i32Argument(run, 0, "{}"))).isEqualTo(argument + "\n");
        assertThat(shown(() -> Arguments.boolArgument(run, 0, "{}"))).isEqualTo(argument + "\n");
    }

    @Test
    void controlCharactersAreNotShown() {
        assertThat(quoted("\u001B[2J\0\n\u007F\u009B\u00A0é")).isEqualTo("?[2J????\u00A0é");
    }

    @Test
    void longTextIsCutBetweenCharacters() {
        assertThat(quoted("x".repeat(40))).isEqualTo("x".repeat(40));
        assertThat(quoted("x".repeat(41))).isEqualTo("x".repeat(40) + "...");
        assertThat(quoted("€".repeat(14))).isEqualTo("€".repeat(13) + "...");
    }

    /** A run that has the text both as its input and as its one argument. */
    private static Run run(String text) {
        OutputStream nowhere = OutputStream.nullOutputStream();
        return new Run("", List.of(text), new ByteArrayInputStream(text.getBytes(UTF_8)), nowhere, nowhere);
    }

    private static String quoted(String text) {
        return new String(Failure.quoting("{}", text.getBytes(UTF_8)).line(""), UTF_8).stripTrailing();
    }

    private static String shown(Runnable routine) {
        try {
            routine.run();
            return "no failure";
        } catch (Failure failure) {
            return new String(failure.line(""), UTF_8);
        }
    }
}

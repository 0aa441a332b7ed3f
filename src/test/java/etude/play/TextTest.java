package etude.play;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Arguments on their way to a program, and output on its way back. */
class TextTest {
    @Test
    void argumentsAreSplitAtBlanksOutsideQuotes() throws Refusal {
        assertThat(Words.of("  ")).isEmpty();
        assertThat(Words.of(" -3\t'a b' \"it's\" '' x'y z' \\n"))
                .containsExactly("-3", "a b", "it's", "", "xy z", "\\n");
    }

    @Test
    void anOpenQuoteOrANulIsRefused() {
        assertThatThrownBy(() -> Words.of("a 'b")).hasMessageContaining("closing '");
        assertThatThrownBy(() -> Words.of("a\0")).hasMessageContaining("NUL");
    }

    @Test
    void aCharacterThatIsCutInTwoArrivesWhole() {
        List<String> pieces = new ArrayList<>();
        try (TextSink sink = new TextSink(pieces::add)) {
            for (byte next : "a\u00e9\uD83D\uDE00".getBytes(StandardCharsets.UTF_8)) {
                sink.write(next);
            }
            sink.write(0xC3);
        }
        assertThat(pieces).containsExactly("a", "\u00e9", "\uD83D\uDE00", "\uFFFD");
    }
}

package etude.tools.play;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class TextSinkTest {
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

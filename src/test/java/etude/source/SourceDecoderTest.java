package etude.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceDecoderTest {
    private static final String BYTE_ORDER_MARK = Character.toString(0xFEFF);

    private static String decode(byte[] bytes) throws UnreadableSourceException {
        return SourceDecoder.decode("a.hy", bytes).text();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, false",
        "UTF-16LE, true",
        "UTF-16BE, false",
        "UTF-16BE, true",
        "windows-1252, false"
    })
    void everyEncodingGivesTheSameText(String charset, boolean isMarked) throws UnreadableSourceException {
        String saved = (isMarked ? BYTE_ORDER_MARK : "") + "# “hyvää” €\r\n1\r2\n";
        assertThat(decode(saved.getBytes(Charset.forName(charset)))).isEqualTo("# “hyvää” €\n1\n2\n");
    }

    @Test
    void aReplacementCharacterIsGoodUtf8() throws UnreadableSourceException {
        String text = "# ä " + Character.toString(0xFFFD);
        assertThat(decode(text.getBytes(UTF_8))).isEqualTo(text);
    }

    @Test
    void theShortestFilesAreText() throws UnreadableSourceException {
        assertThat(decode(new byte[0])).isEmpty();
        assertThat(decode(BYTE_ORDER_MARK.getBytes(UTF_8))).isEmpty();
        assertThat(decode(new byte[] {'1', 0})).isEqualTo("1");
    }

    @Test
    void aCommentMayHoldANul() throws UnreadableSourceException {
        String text = "(* \0\0 *) function main(): integer 1";
        assertThat(decode(text.getBytes(UTF_8))).isEqualTo(text);
    }

    @Test
    void refusesBinaryFiles() {
        byte[] noise = new byte[4096];
        new Random(1).nextBytes(noise);
        for (byte[] bytes : new byte[][] {noise, new byte[64], {0x7F, 'E', 'L', 'F', 2, 1, 1, 0}}) {
            assertThatThrownBy(() -> decode(bytes)).hasMessageStartingWith("a.hy is a binary file");
        }
    }

    @Test
    void theLimitIsSixteenMebibytes() throws UnreadableSourceException {
        byte[] bytes = new byte[16 * 1024 * 1024];
        Arrays.fill(bytes, (byte) ' ');
        assertThat(decode(bytes)).hasSize(bytes.length);
        assertThatThrownBy(() -> decode(Arrays.copyOf(bytes, bytes.length + 1))).hasMessageContaining("16 MiB");
    }
}

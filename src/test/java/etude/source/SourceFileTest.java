package etude.source;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r"})
    void everyLineEndGivesTheSamePositions(String lineEnd) {
        SourceFile file = new SourceFile("a.hy", "one" + lineEnd + "two");
        assertThat(file.locate(new Span(5, 6))).isEqualTo("a.hy:2:2");
        assertThat(file.text(file.lineSpan(1))).isEqualTo("one");
    }
}

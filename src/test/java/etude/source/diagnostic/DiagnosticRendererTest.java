package etude.source.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import etude.source.SourceFile;
import etude.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

class DiagnosticRendererTest {
    /** An error that marks the word "bad". */
    private static Diagnostic atBad(String text) {
        int start = text.indexOf("bad");
        return Diagnostic.error(Code.UNDEFINED_NAME, new Span(start, start + 3), "no good");
    }

    private static List<String> lines(String text, Diagnostic diagnostic) {
        return new DiagnosticRenderer(false)
                .render(new SourceFile("a.hy", text), diagnostic)
                .lines()
                .toList();
    }

    @Test
    void marksLineUpUnderTabsAndWideAndCombiningCharacters() {
        String text = "\t漢😀e" + Character.toString(0x301) + " bad";
        List<String> lines = lines(text, atBad(text));
        assertThat(lines.get(0)).isEqualTo("a.hy:1:7: error: no good");
        assertThat(lines.get(2)).isEqualTo("1 |     " + text.substring(1));
        assertThat(lines.get(3)).isEqualTo("  | " + " ".repeat(4 + 2 + 2 + 1 + 1) + "^^^");
    }

    @Test
    void cutsALongLineAroundTheSpan() {
        String text = "x".repeat(5000) + "bad" + "y".repeat(5000);
        List<String> lines = lines(text, atBad(text));
        assertThat(lines.get(2)).startsWith("1 | ...x").endsWith("y...").hasSizeLessThan(140);
        assertThat(lines.get(3).indexOf("^^^")).isEqualTo(lines.get(2).indexOf("bad"));
    }

    @Test
    void showsALongLineTwiceForLabelsFarApart() {
        String text = "first" + " ".repeat(500) + "bad";
        List<String> lines = lines(text, atBad(text).secondary(new Span(0, 5), "here"));
        assertThat(lines.get(3)).isEqualTo("  | ----- here");
        assertThat(lines.get(5).indexOf("^^^")).isEqualTo(lines.get(4).indexOf("bad"));
    }

    @Test
    void neverCutsACharacterInTwo() {
        String text = "😀".repeat(200) + " bad" + "😀".repeat(200);
        assertThat(lines(text, atBad(text)).get(2)).doesNotContain("<U+");
    }

    @Test
    void controlCharactersNeverReachTheTerminal() {
        String text = "\033[2J" + Character.toString(0x202E) + "bad";
        List<String> lines = lines(text, atBad(text).label("\007").help("\033"));
        assertThat(lines.subList(2, 5))
                .containsExactly(
                        "1 | <U+001B>[2J<U+202E>bad", "  |                    ^^^ <U+0007>", "  = help: <U+001B>");
    }

    @Test
    void marksAnEmptySpanInAnEmptyFile() {
        assertThat(lines("", Diagnostic.warning(Code.MISSING_MAIN, new Span(0, 0), "nothing")))
                .containsExactly("a.hy:1:1: warning: nothing", "  |", "1 |", "  | ^", "  = code: missing-main");
    }

    @Test
    void colourAddsNothingButEscapeSequences() {
        SourceFile source = new SourceFile("a.hy", "a bad");
        Diagnostic error =
                atBad(source.text()).secondary(new Span(0, 1), "here").help("mend it");
        String coloured = new DiagnosticRenderer(true).render(source, error);
        assertThat(coloured).contains("\033[1;31merror:");
        assertThat(coloured.replaceAll("\033\\[[0-9;]*m", ""))
                .isEqualTo(new DiagnosticRenderer(false).render(source, error));
    }
}

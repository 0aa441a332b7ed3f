package etude.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.process.Words.Word;
import java.text.ParseException;
import org.junit.jupiter.api.Test;

class WordsTest {
    @Test
    void argumentsAreSplitAtBlanksOutsideQuotes() throws ParseException {
        assertThat(Words.ofArguments("  ")).isEmpty();
        assertThat(Words.ofArguments(" -3\t'a b' \"it's\" '' x'y z' \\n <a|$b \"\\\""))
                .containsExactly("-3", "a b", "it's", "", "xy z", "\\n", "<a|$b", "\\");
    }

    @Test
    void aCommandHasBackslashesAndRedirectionsToo() throws ParseException {
        assertThat(Words.ofCommand("a\\ b <'>'"))
                .containsExactly(new Word("a b", false), new Word("<", true), new Word(">", false));
    }

    @Test
    void anOpenQuoteOrANulIsRefused() {
        assertThatThrownBy(() -> Words.ofArguments("a 'b")).hasMessage("lacks a closing '");
        assertThatThrownBy(() -> Words.ofArguments("a\0")).hasMessageContaining("NUL");
    }
}

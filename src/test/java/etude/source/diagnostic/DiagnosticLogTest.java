package etude.source.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import etude.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DiagnosticLogTest {
    private final DiagnosticLog log = new DiagnosticLog();

    private List<Integer> offsets() {
        return log.diagnostics().stream().map(each -> each.span().start()).toList();
    }

    @Test
    void syntaxErrorsLeadAndTheRestIsInSourceOrder() {
        log.report(Diagnostic.error(Code.TYPE_MISMATCH, new Span(3, 3), ""));
        log.report(Diagnostic.error(Code.STRAY_CHARACTER, new Span(9, 9), ""));
        log.report(Diagnostic.warning(Code.UNUSED_VARIABLE, new Span(2, 2), ""));
        log.report(Diagnostic.error(Code.UNEXPECTED_TOKEN, new Span(8, 8), ""));
        log.report(Diagnostic.error(Code.UNDEFINED_NAME, new Span(1, 1), ""));
        assertThat(offsets()).containsExactly(8, 9, 1, 2, 3);
    }

    @Test
    void keepsTheErrorsThatComeFirstInTheSource() {
        for (int offset = 999; offset >= 0; offset--) {
            log.report(Diagnostic.error(Code.TYPE_MISMATCH, new Span(offset, offset), ""));
        }
        assertThat(offsets()).isEqualTo(IntStream.rangeClosed(0, 100).boxed().toList());
        assertThat(log.diagnostics().get(100).message()).isEqualTo("too many errors: only the first 100 are shown");
    }
}

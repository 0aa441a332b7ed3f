package etude.tools.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Edit;
import java.util.List;
import org.junit.jupiter.api.Test;

class JsonReportTest {
    @Test
    void holdsAllOfADiagnosticAndCountsCodePoints() {
        SourceFile source = new SourceFile("a.hy", "😀\r\n😀\tab\r\n");
        Span name = new Span(6, 8);
        JsonReport report = new JsonReport();
        report.add(
                source,
                List.of(Diagnostic.warning(Code.UNUSED_VARIABLE, name, "a < \"b\"")
                        .label("here")
                        .secondary(new Span(0, 3), "there")
                        .help("rename it", Edit.insertBefore(name, "_"))));
        report.addUnchecked("b.hy", "it is missing");
        assertThat(report.text()).hasLineCount(1).endsWith("\n");
        assertThat(JsonParser.parseString(report.text())).isEqualTo(JsonParser.parseString("""
                {"version": 1,
                 "diagnostics": [{
                   "file": "a.hy", "severity": "warning", "code": "unused-variable", "message": "a < \\"b\\"",
                   "primary": {"text": "here", "range": {
                     "start": {"line": 2, "column": 3, "offset": 4}, "end": {"line": 2, "column": 5, "offset": 6}}},
                   "secondary": [{"text": "there", "range": {
                     "start": {"line": 1, "column": 1, "offset": 0}, "end": {"line": 2, "column": 1, "offset": 2}}}],
                   "help": [{"text": "rename it", "edits": [{"replacement": "_", "range": {
                     "start": {"line": 2, "column": 3, "offset": 4}, "end": {"line": 2, "column": 3, "offset": 4}}}]}]}],
                 "unchecked": [{"file": "b.hy", "reason": "it is missing"}]}
                """));
    }

    @Test
    void escapesWhatCouldSteerATerminal() {
        JsonReport report = new JsonReport();
        report.addUnchecked("é\033" + Character.toString(0x9B) + Character.toString(0xE0001), "");
        assertThat(report.text()).contains("\"é\\u001b\\u009b\\udb40\\udc01\"");
    }
}

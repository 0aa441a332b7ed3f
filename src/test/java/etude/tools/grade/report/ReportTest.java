package etude.tools.grade.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import etude.driver.SourceLanguage;
import etude.tools.grade.Case;
import etude.tools.grade.CaseFailure;
import etude.tools.grade.Expectation;
import etude.tools.grade.Outcome.Phase;
import etude.tools.grade.Report;
import etude.tools.grade.Result;
import etude.tools.grade.Verdict;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;

class ReportTest {
    @TempDir
    Path folder;

    private static Case test(String name, String source) {
        return new Case(name, SourceLanguage.HY, source, List.of(), "", new Expectation.Exit("1\n2\n", 0));
    }

    private static Result failed(String name, String source, String printed) {
        Optional<CaseFailure.Difference> difference = Optional.of(new CaseFailure.Difference("1\n2\n", printed));
        CaseFailure failure = new CaseFailure(Verdict.WRONG_OUTPUT, Phase.RUNNING, "It is wrong.", difference, "");
        return new Result(test(name, source), Optional.of(failure));
    }

    private static Report withFinding(String printed) {
        Result shrunk = failed("random-1", "small", printed);
        return new Report(
                List.of(new Result(test("good", "1"), Optional.empty())),
                List.of(failed("random-1", "large", ""), failed("random-2", "larger", "")),
                List.of(new Report.Finding(
                        shrunk.test(), shrunk.failure().orElseThrow(), List.of("random-1", "random-2"), false)));
    }

    @Test
    void showsEachShrunkProgramOnce() {
        assertThat(TextReport.of(withFinding("1\n3\n"), false)).isEqualTo("""
                FAIL random-1 and 1 more, shrunk: wrong output
                   1 | small
                  It is wrong.
                  Output (- expected, + yours):
                      1
                    - 2
                    + 3

                Suite cases:     1 of 1 passed
                Random programs: 0 of 2 passed (wrong output: 2)
                """);
    }

    @Test
    void explainsOnlyTheShortestCasesOfAKind() {
        List<Result> suite = List.of(failed("a", "longest", ""), failed("b", "long", ""), failed("c", "x", ""));
        Report report = new Report(suite, List.of(), List.of());
        assertThat(TextReport.of(report, false))
                .containsSubsequence("FAIL c:", "FAIL b:", "FAIL 1 more, wrong output: a\n", "--all explains")
                .doesNotContain("longest");
        assertThat(TextReport.of(report, true)).contains("longest");
    }

    @Test
    void showsEveryProgramThatWasNotShrunkToTheEnd() {
        List<Result> random = List.of(failed("random-1", "long", ""), failed("random-2", "longer", ""));
        List<Report.Finding> findings = random.stream()
                .map(result -> new Report.Finding(
                        result.test(),
                        result.failure().orElseThrow(),
                        List.of(result.test().name()),
                        true))
                .toList();
        assertThat(TextReport.of(new Report(List.of(), random, findings), false))
                .containsSubsequence("random-1, shrunk until --shrink-time", "| long", "FAIL random-2", "| longer");
    }

    @Test
    void aDiffShowsInvisibleDifferences() {
        assertThat(Diff.lines("1\n", "1")).containsExactly("- 1", "+ 1 (no line end)");
        assertThat(Diff.lines("1\n", "1 \n")).containsExactly("- 1", "+ 1 (ends in white space)");
        assertThat(Diff.lines("", "1\n")).containsExactly("+ 1");
        assertThat(Diff.lines("x\n".repeat(500) + "1\n", "x\n".repeat(500)))
                .containsExactly("  (the same up to line 498)", "  x", "  x", "- 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\0\1\33[2J", "]]></failure>&\"\\", "\uFFFE\uFFFF", "\uD800 \uDC00", "\r\u0085"})
    void filesAreValidWhateverWasPrinted(String printed) throws Exception {
        for (String name : List.of("new/junit.xml", "results.json")) {
            new ReportFile(folder.resolve(name)).write(withFinding(printed));
        }
        Element suite = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("new/junit.xml").toFile())
                .getDocumentElement();
        assertThat(suite.getAttribute("failures")).isEqualTo("2");
        assertThat(suite.getElementsByTagName("testcase").getLength()).isEqualTo(3);
        assertThat(suite.getElementsByTagName("failure").item(1).getTextContent())
                .contains("small");

        JsonObject results = JsonParser.parseString(Files.readString(folder.resolve("results.json")))
                .getAsJsonObject();
        assertThat(results.get("score").getAsInt()).isEqualTo(1);
        assertThat(results.getAsJsonArray("tests"))
                .map(test -> test.getAsJsonObject().get("status").getAsString())
                .containsExactly("passed", "failed", "failed");
    }

    @Test
    void savesAShrunkProgramWithItsExpectedOutput() throws Exception {
        Reproducers.write(withFinding(""), folder);
        assertThat(folder.resolve("random-1.hy")).hasContent("small");
        assertThat(folder.resolve("random-1.expected")).hasContent("1\n2\n");
        assertThat(folder.resolve("random-2.hy")).doesNotExist();
    }
}

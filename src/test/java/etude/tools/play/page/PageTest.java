package etude.tools.play.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Uses the page as a student would. A browser is slow to start, so all tests share one, and each opens its own link. */
class PageTest {
    private static final String LOOP = """
            var n = read_int();
            while n > 0 do {
                print_int(n * 37);
                n = n - 1;
            }
            """;

    /** A link as the first release wrote it. It must open in every later one, so never change it. */
    private static final String STORED_LINK =
            "v1.eJxtj8kNwkAMRVsZmQugcAAhhFIBPRCETDBhUDIZzRKWKC3QApeUwS0NUQIOIBaJm_3937dd"
                    + "Qooq8ZgQhLA9QgDWGRk7CDeYWuI29yZuhx0xOxZN3dRCN7V8VrfL-RopQ7heSuW6PdEXo0hxCJrEZ6ScZRBFBCsRR8C6VNpzNoyGD5vxCsIS"
                    + "HNuplXdFxmqunczkiV43VAFoVMRR8xIKSXs2arSWleCDHqaTwWT8Qzvj2wccaZ5bi1AF74A4X9M3nqZ_Vy-qO3-iY0o";

    private static Page page;

    @TempDir
    private static Path profile;

    // An assumption that failed in @BeforeAll would remove the tests, and the reason for skipping, from the report.
    @BeforeEach
    void start() throws IOException {
        Chromium.assumeAvailable();
        if (page == null) {
            page = new Page(profile);
        }
    }

    @AfterAll
    static void stop() {
        if (page != null) {
            page.close();
        }
    }

    @AfterEach
    void theConsoleHasNoErrors() {
        Chromium.assumeAvailable();
        assertThat(page.complaints()).isEmpty();
    }

    private static void open(String source, String... views) {
        List<?> panes = Stream.of(views)
                .map(view -> Map.of("view", view, "target", "x86-64"))
                .toList();
        page.open(Map.of("language", "hy", "source", source, "panes", panes));
    }

    @Nested
    class Editing {
        @Test
        void typedTextIsColouredAndReachesThePanes() {
            open("", "tokens");
            page.placeCursor(1);
            page.type("while false do 42");
            page.awaitText("#pane-1 .row", "42");
            assertThat(page.texts("#editor .token-keyword")).contains("while", "do");
            assertThat(page.texts("#editor .token-number")).containsExactly("42");
        }

        @Test
        void anErrorIsUnderlinedExplainedAndFixed() {
            open("var total = 1; # 🎼\n", "code");
            List<String> goodCode = page.texts("#pane-1 .row");
            page.placeCursor(2);
            page.type("totl");
            page.awaitText(".underline-error", "totl");
            page.awaitText("#pane-1.stale .banner", "Out of date");
            assertThat(page.texts("#pane-1 .row")).isNotEmpty().startsWith(goodCode.get(0));

            page.hover(".underline-error", "totl");
            page.awaitText("#tooltip:not([hidden])", "did you mean total?");
            page.click("#problems .error .explain");
            page.awaitText("dialog[open]", "undefined-name");
            page.type(Keys.ESCAPE);

            page.click("#problems .error .fix");
            page.awaitText("#verdict", "No problems");
            page.awaitNone(".underline-error, #pane-1.stale");
            assertThat(page.source()).isEqualTo("var total = 1; # 🎼\ntotal");
        }

        @Test
        void backReturnsTheProgramThatAnotherLanguageReplaced() {
            open(LOOP);
            page.placeCursor(1);
            page.type("# mine\n");
            page.choose("#language", "k0");
            page.awaitText("#notice", "replaced your program");
            assertThat(page.source()).contains("fun main");
            page.back();
            page.await("the old text", () -> page.source().equals("# mine\n" + LOOP));
            assertThat(page.value("#language")).isEqualTo("hy");
        }

        @Test
        void tabIndentsButLeavesTheEditorAfterEscape() {
            open("1");
            page.placeCursor(1);
            page.type(Keys.TAB, Keys.ESCAPE, Keys.TAB);
            assertThat(page.source()).isEqualTo("    1");
            assertThat(page.texts(":focus")).containsExactly("Run");
        }

        @Test
        void theThemeFollowsTheSystemUntilItIsToggled() {
            open("1");
            page.setSystemTheme("dark");
            page.awaitAll("html[data-theme=dark]");
            Object dark = page.script("return getComputedStyle(document.body).backgroundColor");
            page.click("#theme");
            assertThat(page.script("return getComputedStyle(document.body).backgroundColor"))
                    .isNotEqualTo(dark);
            page.click("#theme");
            page.setSystemTheme("light");
            page.awaitAll("html[data-theme=light]");
        }
    }

    @Nested
    class Running {
        @Test
        void controlEnterRunsWithTheInput() {
            open(LOOP);
            page.click("#input");
            page.type("2\n", Keys.chord(Keys.CONTROL, Keys.ENTER));
            page.awaitText("#outcome", "Exit status 0");
            assertThat(page.texts("#output")).containsExactly("74\n37\n");
        }

        @Test
        void stopEndsAnEndlessLoopWhoseOutputHasAlreadyArrived() {
            open("print_int(7); while true do {}");
            page.click("#run");
            page.awaitText("#output", "7");
            page.click("#stop");
            assertThat(page.awaitAll("#outcome.warning")).containsExactly("Stopped");
        }

        @Test
        void aFloodOfOutputIsCutAndTheLimitIsNamed() {
            open("while true do print_int(1234567890123);");
            page.click("#run");
            page.awaitText("#outcome", "output limit");
            assertThat(page.texts("#output").get(0))
                    .startsWith("Earlier output is not shown")
                    .hasSizeLessThan(60_000);
        }

        @Test
        void markupInTheProgramAndItsOutputStaysText() {
            String markup = "<u id=made>x</u>";
            String source = "fun main(args: Array<String>) {\n    println(\"" + markup + "\" + args[0])\n}\n";
            page.open(Map.of("language", "k0", "source", source, "arguments", "'" + markup + "'"));
            page.click("#run");
            page.awaitText("#outcome", "Exit status 0");
            assertThat(page.texts("#output")).containsExactly(markup + markup + "\n");
            for (String view : List.of("tokens", "tree", "passes", "graph")) {
                page.click("#pane-1 [data-name=" + view + "]");
                page.awaitText("#pane-1 ." + view, markup);
                assertThat(page.texts("#made")).isEmpty();
            }
        }
    }

    @Nested
    class Views {
        @Test
        void aPassShowsWhatItChangedAndAnIdleOneIsDimmed() {
            open("print_int(6 * 7);\n", "passes");
            page.click("#pane-1 .step:not(.idle, :first-child)");
            page.awaitText("#pane-1 .row.removed", "mul");
            page.awaitText("#pane-1 .row.added", "42");
            page.click("#pane-1 .step.idle");
            page.awaitNone("#pane-1 .row.added, #pane-1 .row.removed");
            page.awaitText("#pane-1 .row.same", "println");
        }

        @Test
        void theTreeFoldsByKeyboard() {
            open(LOOP, "tokens");
            page.click("#pane-1 [data-name=tokens]");
            page.type(Keys.ARROW_RIGHT);
            int nodes = page.awaitAll("#pane-1 [role=treeitem]").size();
            page.click("#pane-1 [role=treeitem]");
            page.type(Keys.ARROW_LEFT);
            assertThat(page.texts("#pane-1 [role=treeitem]")).hasSize(1);
            page.type(Keys.ARROW_RIGHT);
            assertThat(page.texts("#pane-1 [role=treeitem]")).hasSize(nodes).hasSizeGreaterThan(10);
        }

        @Test
        void theGraphHasTheBranchAndTheChartHasTheRegisters() {
            open(LOOP, "graph", "ranges");
            assertThat(page.texts("#pane-1 svg .block")).hasSizeGreaterThanOrEqualTo(3);
            assertThat(page.texts("#pane-1 svg .edge text")).contains("true", "false");
            assertThat(page.texts("#pane-2 .lane")).anyMatch(lane -> lane.matches("%?r\\w+"));
            assertThat(page.texts("#pane-2 .interval")).isNotEmpty();
            page.placeCursor(3);
            page.awaitText("#pane-1 .line.lit", "37");
            page.awaitText("#pane-2 .row.lit", "37");
        }

        @Test
        void aSourceLineHighlightsBothPanesAndARowItsSourceAndRelatedRows() {
            open(LOOP, "passes", "code");
            page.hover(".CodeMirror-line", "n * 37");
            page.awaitText("#pane-1 .row.lit", "37");
            page.awaitText("#pane-2 .row.lit", "$37");
            assertThat(page.texts("#pane-1 .row.lit")).noneMatch(row -> row.contains("read"));

            page.hover("#pane-1 .row", "read_integer");
            page.awaitText("#editor .lit", "var n = read_int();");
            assertThat(String.join("", page.texts("#editor .hit"))).isEqualTo("read_int()");
            page.awaitText("#pane-2 .row.hit", "call");
        }

        @Test
        void aSymbolHighlightsItsUses() {
            open(LOOP, "symbols");
            page.hover("#pane-1 .row", "variable");
            assertThat(page.awaitAll("#editor .hit")).containsExactly("n", "n", "n", "n", "n");
        }

        @Test
        void twoPanesShowTwoLevels() {
            open("var a = 6; print_int(a * 7);\n", "code");
            page.click("#split");
            page.awaitText("#pane-2 .row", "imul");
            assertThat(page.value("#pane-2 .level")).isEqualTo("false");
            assertThat(page.texts("#pane-1 .row"))
                    .anyMatch(row -> row.contains("$42"))
                    .noneMatch(row -> row.contains("imul"));
        }

        @Test
        void aLongViewMakesFewRowsAndScrollsToTheCursor() {
            open("print_int(1);\n".repeat(3000) + "print_int(98765);\n", "tokens");
            page.placeCursor(3001);
            page.awaitText("#pane-1 .row.lit", "98765");
            page.awaitText("#editor .token-number", "98765");
            assertThat(page.texts("#pane-1 .row")).hasSizeLessThan(100);

            page.type(Keys.chord(Keys.CONTROL, "a"), "4321");
            page.awaitText("#pane-1 .row", "4321");
        }

        @Test
        void aLateAnswerDoesNotReplaceANewerOne() {
            open("1");
            Object shown = page.script("""
                    return import("./server.js").then(async ({ LatestRequest }) => {
                      const newest = new LatestRequest(), shown = [], show = (answer) => shown.push(answer);
                      let answerLate;
                      const late = newest.ask(() => new Promise((resolve) => answerLate = resolve), show, show);
                      await newest.ask(() => "new", show, show);
                      answerLate("old");
                      await late;
                      return shown;
                    })""");
            assertThat(shown).isEqualTo(List.of("new"));
        }
    }

    @Nested
    class Links {
        @Test
        void aStoredLinkOpensAndAReloadLosesNothing() {
            String source = "# Hyvää päivää 🎼\nread_int() * 2\n";
            page.load(STORED_LINK);
            assertStoredSettings(source);

            page.placeCursor(1);
            page.type("#");
            page.await("a new address", () -> !page.fragment().equals(STORED_LINK));
            page.reload();
            assertStoredSettings("#" + source);
        }

        private void assertStoredSettings(String source) {
            assertThat(page.source()).isEqualTo(source);
            assertThat(page.texts("#editor .token-number")).containsExactly("2");
            assertThat(Stream.of("#language", "#arguments", "#input", "#run-target", "#run-level")
                            .map(page::value))
                    .containsExactly("hy", "a \"b c\"", "21\n", "jvm", "false");
            assertThat(page.texts("[role=tab][aria-selected=true]")).containsExactly("Passes", "Code");
            assertThat(Stream.of("#pane-1 .target", "#pane-1 .level", "#pane-2 .target", "#pane-2 .level")
                            .map(page::value))
                    .containsExactly("x86-64", "true", "llvm", "false");
        }

        @Test
        void aDamagedLinkSaysSoAndLeavesAWorkingPage() {
            page.load(STORED_LINK.substring(0, STORED_LINK.length() - 9));
            page.awaitText("#notice", "This link is damaged");
            page.awaitText("#verdict", "No problems");
        }

        @Test
        void aLinkThatCannotBeHonouredKeepsTheProgram() {
            open(LOOP);
            page.script("location.hash = 'v2.abc'");
            page.awaitText("#notice", "newer release");
            page.script("location.hash = arguments[0]", Page.link(Map.of("language", "cobol", "source", "")));
            page.awaitText("#notice", "cobol");
            assertThat(page.source()).isEqualTo(LOOP);
        }

        @Test
        void settingsThatThisReleaseDoesNotKnowGetDefaults() {
            List<?> panes = List.of(Map.of("view", "hologram", "target", "vax", "step", "gone"));
            page.open(Map.of("language", "hy", "source", LOOP, "panes", panes, "input", 5, "other", true));
            page.awaitText("#pane-1 .passes .row", "37");
            assertThat(page.value("#input")).isEmpty();
        }
    }

    @Test
    @EnabledIfSystemProperty(
            named = "etude.screenshot",
            matches = ".+",
            disabledReason = "it retakes the manual's picture")
    void screenshot() throws IOException {
        String source = Files.readString(Path.of("examples/collatz.hy"));
        List<?> panes = List.of(Map.of("view", "graph"), Map.of("view", "code"));
        page.resize(1440, 760);
        page.open(Map.of("language", "hy", "source", source, "input", "8\n", "panes", panes));
        page.click("#run");
        page.awaitText("#outcome", "Exit status 0");
        page.hover(".CodeMirror-line", "n % 2");
        page.awaitAll("#pane-2 .row.lit");
        Files.write(Path.of(System.getProperty("etude.screenshot")), page.screenshot());
    }
}

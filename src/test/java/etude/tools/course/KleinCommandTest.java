package etude.tools.course;

import static org.assertj.core.api.Assertions.assertThat;

import etude.tools.course.Shell.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KleinCommandTest {
    private static final String PROGRAM = """
            function main(n: integer): integer (* counts down *)
              down((n))
            function down(n: integer): integer
              if n < 1 then 0 else down(n - 1)
            """;

    @TempDir
    Path folder;

    private Result run(String command, String source) throws Exception {
        return new Shell(folder).with("a.kln", source).run(command + " a.kln");
    }

    @Test
    void kleinsListsTheTokensOfATextThatDoesNotParse() throws Exception {
        assertThat(run("kleins", "main (* no *) function 12 integer < ,")).isEqualTo(new Result(0, """
                identifier   main
                keyword      function
                number       12
                keyword      integer
                operator     <
                punctuation  ,
                """, ""));
    }

    @Test
    void kleinsFindsALexicalErrorBehindAnyNumberOfSyntaxErrors() throws Exception {
        Result result = run("kleins", "function f( :\n".repeat(300) + "@");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("a.kln:301:1: error: ").containsOnlyOnce("error:");
    }

    @Test
    void kleinfChecksOnlyTheSyntax() throws Exception {
        assertThat(run("kleinf", "")).isEqualTo(new Result(0, "valid program\n", ""));
        assertThat(run("kleinf", "function f(): integer true + x").out()).isEqualTo("valid program\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kleinf", "kleinp", "kleinv", "kleinc"})
    void aSyntaxErrorLeavesNoOutput(String command) throws Exception {
        Result result = run(command, "function main(): integer 1 +");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("a.kln:1:");
        assertThat(folder.resolve("a.tm")).doesNotExist();
    }

    @Test
    void kleinpShowsTheTreeWithoutParentheses() throws Exception {
        assertThat(run("kleinp", "function f(): integer (x + (1))")).isEqualTo(new Result(0, """
                Program
                  Function f
                    Type integer
                    Binary +
                      Name x
                      IntegerLiteral 1
                """, ""));
    }

    @Test
    void kleinpWritesALongChainInLinearSpace() throws Exception {
        assertThat(run("kleinp", "function f(): integer 1" + "+1".repeat(20_000))
                        .out())
                .hasSizeBetween(40_000, 20_000_000);
    }

    @Test
    void kleinvShowsWhoCallsWhom() throws Exception {
        assertThat(run("kleinv", PROGRAM)).isEqualTo(new Result(0, """
                function main
                  type:       (integer) -> integer
                  parameters: n: integer
                  calls:      down
                  called by:  (none)

                function down
                  type:       (integer) -> integer
                  parameters: n: integer
                  calls:      down
                  called by:  main, down
                """, ""));
    }

    @Test
    void kleinvReportsEverySemanticError() throws Exception {
        Result result = run("kleinv", "function main(): integer x + y");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).contains("a.kln:1:26: error", "a.kln:1:30: error");
    }

    @Test
    void kleincFindsTheSourceAndWritesBesideItDespiteAWarning() throws Exception {
        Shell shell = new Shell(folder).with("programs/a.kln", PROGRAM + "function unused(): integer 1");
        Result result = shell.run("kleinc programs/a");
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.err()).contains("warning");
        assertThat(shell.read("programs/a.tm")).contains("HALT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"kleins", "kleins a b", "kleins missing", "kleins -x"})
    void wrongUsageIsOneLine(String line) throws Exception {
        Result result = new Shell(folder).run(line);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.err()).startsWith("kleins: ").hasLineCount(1);
    }
}

package etude.tools.course;

import static org.assertj.core.api.Assertions.assertThat;

import etude.tools.course.Shell.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimpleCommandTest {
    private static Result run(String source) throws Exception {
        return new Shell(Path.of("")).run("simple-sexp", source);
    }

    @Test
    void laysTheTextOutWithoutCheckingNames() throws Exception {
        assertThat(run("int main() { f(1, 2) }")).isEqualTo(new Result(0, """
                [
                  [FunDecl,
                    Idfr("main"),
                    IntType,
                    [],
                    [
                      [FunInvoc,
                        Idfr("f"),
                        [IntLit(1), IntLit(2)]
                      ]
                    ]
                  ]
                ]
                """, ""));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            x := (x ^^ y)                 ~ [Asgmt,Idfr("x"),[BinOpExpr,Xor,Idfr("x"),Idfr("y")]]
            if x then { 1 } else { skip } ~ [IfStmt,Idfr("x"),[IntLit(1)],[Skip]]
            while (1 <= 2) do { g() }     ~ [WhileLoop,[BinOpExpr,LessEq,IntLit(1),IntLit(2)],[[FunInvoc,Idfr("g"),[]]]]
            repeat { 1; 2 } until x       ~ [RepeatLoop,Idfr("x"),[IntLit(1),IntLit(2)]]
            """)
    void namesEachConstruct(String body, String expression) throws Exception {
        assertThat(run("unit f(bool x) { " + body + " }").out())
                .isEqualToIgnoringWhitespace(
                        "[[FunDecl,Idfr(\"f\"),UnitType,[[Idfr(\"x\"),BoolType]],[" + expression + "]]]");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1 +", "(1 & 2)", "print 1", "(-1)", "(!x)", "int x := 1; x"})
    void refusesWhatTheEditionCannotParse(String body) throws Exception {
        Result result = run("int main() { " + body + " }");
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err()).startsWith("<stdin>:1:");
    }
}

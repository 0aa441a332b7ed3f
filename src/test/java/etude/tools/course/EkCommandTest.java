package etude.tools.course;

import static org.assertj.core.api.Assertions.assertThat;

import etude.tools.course.Shell.Result;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EkCommandTest {
    private static final String FOREIGN = "extern int mine(int); def int run() { mine(1); return mine(2); }";

    @TempDir
    Path folder;

    private Result run(String arguments, String source) throws Exception {
        return new Shell(folder).with("a.ek", source).run("ekcc " + arguments);
    }

    @Test
    void writesTheTreeInTheLayoutOfTheSamples() throws Exception {
        String source = "extern int no(ref int); def int run() { int $x = -2147483648; return no(($x)); }";
        assertThat(run("-emit-ast -o a.yaml a.ek", source)).isEqualTo(new Result(0, "", ""));
        assertThat(new Shell(folder).read("a.yaml")).isEqualTo("""
                ---
                name: prog
                funcs:
                  name: funcs
                  funcs:
                    -
                      name: func
                      ret_type: int
                      globid: run
                      blk:
                        name: blk
                        contents:
                          name: stmts
                          stmts:
                            -
                              name: vardeclstmt
                              vdecl:
                                node: vdecl
                                type: int
                                var: $x
                              exp:
                                name: uop
                                type: int
                                op: minus
                                exp:
                                  name: lit
                                  type: int
                                  value: 2147483648
                            -
                              name: ret
                              exp:
                                name: funccall
                                type: int
                                globid: "no"
                                params:
                                  name: exps
                                  exps:
                                    -
                                      name: varval
                                      type: int
                                      var: $x
                externs:
                  name: externs
                  externs:
                    -
                      name: extern
                      ret_type: int
                      globid: "no"
                      tdecls:
                        name: tdecls
                        types:
                          - ref int
                ...
                """);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            print "a\\b: é";          ~ name: printslit string: "a\\\\b: é"
            while (true) {}           ~ name: while cond: name: lit type: bool value: true stmt: name: blk -
            if (!$p) return; else {}  ~ op: not exp: name: varval type: float var: $p stmt: name: ret else_stmt: name: blk
            $p = 1.50;                ~ name: expstmt exp: name: assign type: float var: $p exp: name: flit
            print [int] $p;           ~ name: print exp: name: caststmt type: int exp: name: varval
            print 1 < 2;              ~ name: binop type: int op: lt lhs: name: lit
            {}                        ~ name: vdecls vars: - node: vdecl type: noalias ref float var: $p
            """)
    void namesEachConstruct(String statement, String yaml) throws Exception {
        String source = "def void f(noalias ref float $p) { " + statement + " return; } def int run() { return 0; }";
        assertThat(run("-emit-ast a.ek", source).out().replaceAll("\\s+", " ")).contains(yaml);
    }

    @Test
    void writesALongChainInLinearSpace() throws Exception {
        assertThat(run("-emit-ast a.ek", "def int run() { return 1" + "+1".repeat(20_000) + "; }")
                        .out())
                .contains("{name: binop, type: int, op: add, lhs: {")
                .hasSizeLessThan(4_000_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {"-emit-llvm a.ek", "-O -emit-llvm a.ek"})
    void declaresAndCallsTheUsersExtern(String arguments) throws Exception {
        Result result = run(arguments, FOREIGN);
        assertThat(result.status()).as(result.err()).isZero();
        assertThat(result.out())
                .containsOnlyOnce("declare i32 @mine(i32)")
                .containsSubsequence("call i32 @mine(i32 1)", "call i32 @mine(i32 2)");
    }

    @Test
    void jitPassesArgumentsAndStatus() throws Exception {
        String source = "extern int arg(int); def int run() { print arg(0); return 7; }";
        assertThat(run("-O -jit a.ek -3", source)).isEqualTo(new Result(7, "-3\n", ""));
        assertThat(run("-jit -emit-ast a.ek 4", source).out())
                .startsWith("---\n")
                .endsWith("...\n4\n");
    }

    @Test
    @EnabledIf(Shell.NATIVE)
    void writesAnExecutable() throws Exception {
        assertThat(run("-v -o a a.ek", "def int run() { print 1; return 5; }"))
                .isEqualTo(new Result(0, "wrote a\n", ""));
        assertThat(new Shell(folder).start("a")).isEqualTo(new Result(5, "1\n", ""));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-jit a.ek",
                "-o a a.ek",
                "a.ek",
                "-o",
                "-x a.ek",
                "-emit-ast",
                "-emit-ast b.ek",
                "-emit-ast a.ek -O",
                "-emit-ast -o a.ek a.ek",
                "-emit-ast -emit-llvm a.ek"
            })
    void everyLineOfAFailureStartsWithError(String arguments) throws Exception {
        Result result = run(arguments, FOREIGN);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out()).isEmpty();
        assertThat(result.err().lines()).isNotEmpty().allMatch(line -> line.startsWith("error: "));
    }

    @Test
    void anErrorHasItsPlace() throws Exception {
        assertThat(run("-emit-ast a.ek", "def int run() { return $x; }").err()).startsWith("error: a.ek:1:25: ");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-h", "-?"})
    void showsHelp(String option) throws Exception {
        Result result = run(option, "");
        assertThat(result.status()).isZero();
        assertThat(result.out()).startsWith("Usage: ekcc").contains("-emit-llvm", "Authors");
    }
}

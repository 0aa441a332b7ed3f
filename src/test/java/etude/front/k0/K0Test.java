package etude.front.k0;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ConformanceCase;
import etude.driver.Compilation;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Streams;
import etude.driver.TargetMachine;
import etude.front.LanguageOptions;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Routine;
import etude.source.SourceFile;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the conformance suite cannot say about k0. */
class K0Test {
    private static final Map<String, Code.Stage> PHASES = Map.of(
            "reject-lex", Code.Stage.LEXICAL, "reject-syn", Code.Stage.SYNTAX, "reject-sem", Code.Stage.SEMANTIC);

    private static Compilation compile(String text, boolean isStrict) throws DriverException {
        return Compilation.of(Source.of("test.kt", text), Dialect.DEFAULT.withStrictness(isStrict));
    }

    private static Program lower(String text) {
        return new K0()
                .analyse(new SourceFile("test.kt", text), LanguageOptions.DEFAULT)
                .lower();
    }

    private static List<Opcode> opcodes(Function function) {
        return function.instructions().stream().map(Instruction::opcode).toList();
    }

    @Test
    void eachRejectionComesFromThePhaseThatItsNameGives() throws DriverException {
        for (ConformanceCase test : ConformanceCase.of(SourceLanguage.K0)) {
            String name = test.entry().test().name();
            if (!test.isLegal()) {
                Compilation compilation = test.analyse();
                assertThat(compilation.diagnostics().get(0).code().stage())
                        .as(name)
                        .isEqualTo(PHASES.get(name.substring(0, "reject-lex".length())));
            }
        }
    }

    @Test
    void theCourseRulesWarnOnceEachButRefuseEveryBreach() throws DriverException {
        String text = "fun main() { println(); val a = 1 + 1; val b = -a; when { else -> println(b) } }";
        assertThat(compile(text, false).diagnostics())
                .noneMatch(Diagnostic::isError)
                .hasSize(2)
                .allMatch(warning -> warning.message().endsWith("(and 1 more in this file)"));
        assertThat(compile(text, true).diagnostics())
                .allMatch(Diagnostic::isError)
                .hasSize(5);
    }

    /** The last bound rejects almost half of all draws. */
    @ParameterizedTest
    @ValueSource(ints = {1, 10, 1 << 20, Integer.MAX_VALUE, (1 << 30) + 1})
    void randomNumbersAreThoseOfJava(int bound) throws DriverException {
        Random reference = new Random(-77);
        StringBuilder expected = new StringBuilder();
        for (int i = 0; i < 50; i++) {
            expected.append(reference.nextInt(bound))
                    .append(' ')
                    .append(reference.nextInt())
                    .append('\n');
        }
        String text = "fun main() { val r = Random(-77); for (i in 1..50) { println(\"${r.nextInt(" + bound
                + ")} ${r.nextInt()}\") } }";
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        compile(text, false)
                .run(
                        List.of(),
                        new Streams(InputStream.nullInputStream(), out, out),
                        Options.DEFAULT.withTarget(TargetMachine.INTERP));
        assertThat(out.toString(StandardCharsets.UTF_8)).isEqualTo(expected.toString());
    }

    @Test
    void aGlobalThatIsAlwaysOneConstantNeedsNoStorage() {
        Program program = lower("""
                const val A = 2 * 3
                val b = A + 1
                var c = 1
                val d = f()
                val e = 5
                fun f(): Int { return A + b + c++ + e }
                fun main() { println(d) }
                """);
        assertThat(program.globals()).map(Global::name).containsExactly("c", "d", "e");
    }

    @Test
    void printingBuildsNoStringAndNumbersAreNotBoxed() {
        Function main = lower("fun main() { var a = Array(2) { 1 }; var n = a[0]; println(\"n is \" + n + \"!\") }")
                .functions()
                .get(0);
        assertThat(opcodes(main)).doesNotContain(Opcode.NEW_RECORD);
        assertThat(main.instructions())
                .filteredOn(each -> each.is(Opcode.RUNTIME))
                .map(Instruction::routine)
                .containsExactly(Routine.PRINT_STRING, Routine.PRINT_I64, Routine.PRINT_STRING);
    }
}

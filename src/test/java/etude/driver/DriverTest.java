package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.codegen.CompiledFunction;
import etude.codegen.machine.StackSlot;
import etude.front.Analysis;
import etude.front.LanguageOptions;
import etude.ir.Function;
import etude.ir.Primitive;
import etude.ir.text.IrPrinter;
import etude.source.SourceFile;
import etude.target.AllocatingTarget;
import etude.target.Target;
import etude.target.interp.InterpTarget;
import etude.target.x86.X86Target;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DriverTest {
    private static final SourceFile SOURCE = new SourceFile("a.hy", "fun f(n: Int): Int { n * 7 } f(6)");
    private final Analysis analysis = SourceLanguage.HY.frontEnd().analyse(SOURCE, LanguageOptions.DEFAULT);

    private String compile(Options options, int maxOptimizedSize) throws DriverException {
        return driver(maxOptimizedSize)
                .compile(Plan.of(new InterpTarget(), options), "the test", IrPrinter::print)
                .text();
    }

    private static Driver driver(int maxOptimizedSize) {
        return new Driver(SOURCE, SourceLanguage.HY.frontEnd(), LanguageOptions.DEFAULT, maxOptimizedSize);
    }

    @Test
    void verificationChecksTheRegisterAllocation() {
        BackEnd backEnd = new BackEnd(
                driver(Driver.MAX_OPTIMIZED_SIZE),
                withWrongRegisters(),
                Options.DEFAULT.withVerification(true),
                Dialect.DEFAULT);
        assertThatThrownBy(backEnd::emit)
                .isInstanceOf(CompilerBugException.class)
                .hasMessageContaining("x86-64 target")
                .hasMessageContaining("against its constraint");
    }

    /** Spoils each allocation after the allocator's own assertions, so that only an observer can notice. */
    private static Target withWrongRegisters() {
        InvocationHandler handler = (self, method, arguments) -> {
            @SuppressWarnings("unchecked")
            Consumer<CompiledFunction> observer = (Consumer<CompiledFunction>) arguments[0];
            return new X86Target().observedBy(((Consumer<CompiledFunction>) DriverTest::spoil).andThen(observer));
        };
        return (Target)
                Proxy.newProxyInstance(Target.class.getClassLoader(), new Class<?>[] {AllocatingTarget.class}, handler);
    }

    private static void spoil(CompiledFunction compiled) {
        StackSlot slot = compiled.allocation().newSpillSlot(Primitive.I64);
        compiled.function().blocks().stream()
                .flatMap(block -> block.instructions().stream())
                .flatMap(instruction -> instruction.operands().stream())
                .forEach(operand -> compiled.allocation().place(operand, slot));
    }

    @Test
    void aProgramAboveTheSizeLimitGetsOnlyTheFirstRound() throws DriverException {
        int size =
                analysis.lower().functions().stream().mapToInt(Function::size).sum();

        assertThat(compile(Options.DEFAULT, size)).contains("42");
        assertThat(compile(Options.DEFAULT, size - 1)).doesNotContain("42").contains("call @f");
    }

    @ParameterizedTest
    @CsvSource({"1, 1001L", "n, 'mul %n, 1001L'"})
    void theFirstRoundFoldsAChainThatIsAboveTheSizeLimit(String term, String folded) throws DriverException {
        SourceFile chain = new SourceFile("a.hy", "var n = read_int(); " + term + (" + " + term).repeat(1000));
        Driver driver = new Driver(chain, SourceLanguage.HY.frontEnd(), LanguageOptions.DEFAULT, 100);
        Plan plan = Plan.of(new InterpTarget(), Options.DEFAULT);

        assertThat(driver.compile(plan, "the test", IrPrinter::print).text())
                .contains(folded)
                .doesNotContain("add");
    }
}

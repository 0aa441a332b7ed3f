package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.front.Analysis;
import etude.front.FrontEnd;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.source.SourceFile;
import etude.source.Span;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** How failures inside the compiler come out of the driver. */
class JobTest {
    private static final SourceFile SOURCE = new SourceFile("a.hy", "1");

    @Test
    void aCrashNamesItsPhase() {
        assertThatThrownBy(() -> Job.perform(SOURCE, job -> {
                    job.enter("lowering");
                    throw new AssertionError("oops");
                }))
                .isInstanceOf(CompilerBugException.class)
                .hasMessage("internal error in lowering: java.lang.AssertionError: oops");
    }

    @Test
    void aCrashNamesItsPass() {
        Pass broken = new Pass("broken", "", true, program -> program.entry());
        assertThatThrownBy(() -> Job.perform(SOURCE, job -> {
                    Pipeline.run(new Program(SOURCE), List.of(broken), true, pass -> {});
                    return 0;
                }))
                .isInstanceOfSatisfying(
                        CompilerBugException.class,
                        bug -> assertThat(bug.phase()).isEqualTo("pass `broken`"))
                .hasCauseInstanceOf(NullPointerException.class);
    }

    @Test
    void lackOfMemoryIsNoBug() {
        assertThatThrownBy(() -> Job.perform(SOURCE, job -> {
                    throw new OutOfMemoryError();
                }))
                .isInstanceOf(DriverException.class)
                .hasMessageStartingWith("there is not enough memory to compile a.hy");
    }

    @Test
    void verificationCatchesBrokenIrFromAFrontEnd() throws DriverException {
        Program withoutTerminator = new Program(SOURCE);
        FunctionType type = new FunctionType(List.of(), Primitive.VOID);
        withoutTerminator.setEntry(withoutTerminator.newFunction("main", type, new Span(0, 1)));
        Analysis analysis = fake(Analysis.class, Map.of("isAccepted", true, "lower", withoutTerminator));
        FrontEnd language = fake(FrontEnd.class, Map.of("name", "fake", "needs", Set.of(), "analyse", analysis));

        Compilation compilation = Compilation.of(Source.of("a", ""), language, Dialect.DEFAULT);
        assertThatThrownBy(() -> compilation.emit(Stage.IR, Options.DEFAULT.withVerification(true)))
                .isInstanceOfSatisfying(
                        CompilerBugException.class,
                        bug -> assertThat(bug.phase()).isEqualTo("lowering"));
    }

    /** An object whose methods return the {@code results} for their names. */
    private static <T> T fake(Class<T> type, Map<String, Object> results) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (self, method, arguments) -> results.get(method.getName())));
    }
}

package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Constant;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import org.junit.jupiter.api.Test;

class SeparateCompilationTest {
    private static final Source FOREIGN = Source.of("a.ek", """
            extern void set(ref int);
            def int run() { int $x = 1; set($x); return $x; }
            """);

    private static Compilation part() throws DriverException {
        return Compilation.of(FOREIGN, Dialect.DEFAULT.withSeparateCompilation(true));
    }

    @Test
    void aForeignFunctionMayWriteThroughItsReference() throws DriverException {
        assertThat(Compilation.of(FOREIGN).isAccepted()).isFalse();
        String text =
                part().emit(Stage.IR, Options.DEFAULT.withVerification(true)).text();
        assertThat(text).containsSubsequence("foreign(set, ", "get_field");
        assertThat(IrParser.parse(new SourceFile("a.ir", text)).foreignFunctions())
                .extracting(Constant.Foreign::name)
                .containsExactly("set");
    }

    @Test
    void aPartNeitherRunsNorReachesATargetThatCannotLinkIt() {
        OutputStream nowhere = OutputStream.nullOutputStream();
        Streams streams = new Streams(InputStream.nullInputStream(), nowhere, nowhere);
        assertThatThrownBy(() -> part().run(List.of(), streams, Options.DEFAULT))
                .hasMessageContaining("separately");
        assertThatThrownBy(() -> part().emit(Stage.ASM, Options.DEFAULT.withTarget(TargetMachine.JVM)))
                .hasMessageContaining("cannot call foreign functions");
    }
}

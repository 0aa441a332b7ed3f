package etude.target.x86;

import static org.assertj.core.api.Assertions.assertThat;

import etude.codegen.RandomPrograms;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.interp.InterpTarget;
import etude.target.toolchain.NativeCode;
import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares native code with the interpreter, on random programs. */
class X86DifferentialTest {
    private static final int FUNCTIONS = 40;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("etude.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void printsWhatTheInterpreterPrints(int seed) throws IOException, TargetException {
        NativeCode.X86_64.assumeAvailable();
        Program program = RandomPrograms.program(seed, FUNCTIONS);
        Verifier.verify(program);
        Outcome expected = Outcome.of(new InterpTarget(), program);
        assertThat(expected.status()).isZero();
        assertThat(Outcome.of(new X86Target(), program)).isEqualTo(expected);
    }
}

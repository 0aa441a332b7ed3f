package etude.differential;

import static org.assertj.core.api.Assertions.assertThat;

import etude.differential.Difference.Kind;
import etude.differential.Difference.Symptom;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.ir.Program;
import etude.ir.verify.Verifier;
import etude.target.toolchain.NativeCode;
import etude.tools.generate.Sample;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program that does not do what its sample says stands in for one that is miscompiled. */
class BatchTest {
    private static final Seed SEED = Seed.onEveryTarget(SourceLanguage.KLEIN);
    private static final String ECHO = "function main(n : integer) : integer n";

    private static List<Symptom> symptoms(TargetMachine target, Duration time, Sample... samples) throws Exception {
        NativeCode.assumeAvailableIfNative(target);
        try (Sandbox sandbox = new Sandbox(time)) {
            Batch batch = new Batch(sandbox, new Costs());
            for (Sample sample : samples) {
                batch.add(new Subject(SEED, sample, ""), List.of(new Configuration(target, true)));
            }
            assertThat(Thread.interrupted()).isFalse();
            return batch.finish().stream().map(Difference::symptom).toList();
        }
    }

    private static Sample sample(String source, String stdout, int status) {
        return new Sample(source, List.of("-7"), "", stdout, status);
    }

    @ParameterizedTest
    @EnumSource
    void onlyTheWrongResultsAreReported(TargetMachine target) throws Exception {
        assertThat(symptoms(
                        target,
                        Sandbox.USUAL_TIME,
                        sample(ECHO, "8\n", 0),
                        sample(ECHO, "-7\n", 0),
                        sample(ECHO, "-7\n", 3)))
                .containsExactly(
                        new Symptom(Kind.WRONG_RESULT, "the output has `-7` instead of `8` in line 1"),
                        new Symptom(Kind.WRONG_RESULT, "the status is 0 instead of 3"));
    }

    @ParameterizedTest
    @EnumSource
    void anEndlessLoopIsStopped(TargetMachine target) throws Exception {
        Sample endless = sample("function main(n : integer) : integer main(n)", "", 0);
        assertThat(symptoms(target, Duration.ofSeconds(1), endless)).containsExactly(Symptom.ENDLESS);
    }

    @Test
    void compilingACopyLeavesTheOriginalAsItWas() throws Exception {
        Seed seed = new Seed(SourceLanguage.K0, 1, 1);
        Compiler compiler =
                new Compiler(seed.language(), seed.generate().sample().source());
        Configuration configuration = new Configuration(TargetMachine.X86_64, true);
        String first = compiler.target(configuration)
                .emit(compiler.copyOfProgram(configuration))
                .text();
        Program copy = compiler.copyOfProgram(configuration);
        Verifier.verify(copy);
        assertThat(copy.size()).isEqualTo(compiler.program(configuration).size());
        assertThat(compiler.target(configuration).emit(copy).text()).isEqualTo(first);
    }

    @Test
    void theReferenceIsCheckedAgainstTheSample() throws Exception {
        try (Sandbox sandbox = new Sandbox(Sandbox.USUAL_TIME)) {
            Batch batch = new Batch(sandbox, new Costs());
            assertThat(batch.add(SEED, sample(ECHO, "8\n", 0), List.of())).isEmpty();
            assertThat(batch.finish()).extracting(Difference::configuration).containsExactly(Configuration.REFERENCE);
        }
    }
}

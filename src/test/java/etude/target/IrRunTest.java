package etude.target;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.ir.Program;
import etude.opt.Pipeline;
import etude.target.interp.InterpTarget;
import etude.target.jvm.JvmTarget;
import etude.target.toolchain.NativeBatch;
import etude.target.toolchain.NativeCode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the IR files of {@link RunCase} on every target: as they are, and as native code also optimized. */
class IrRunTest {
    @TestFactory
    Stream<DynamicTest> interp() throws IOException {
        return casesFor(new InterpTarget());
    }

    @TestFactory
    Stream<DynamicTest> jvm() throws IOException {
        return casesFor(new JvmTarget());
    }

    @TestFactory
    Stream<DynamicTest> x86(@TempDir Path folder) throws Exception {
        return nativeCasesFor(NativeCode.X86_64, NativeCode.X86_64.target(), folder);
    }

    @TestFactory
    Stream<DynamicTest> x86WithAvx(@TempDir Path folder) throws Exception {
        assumeTrue(Cpu.NATIVE.includes(Cpu.X86_64_V3), "this machine has no AVX2");
        Target target = NativeCode.X86_64.target().forCpu(Cpu.X86_64_V3).orElseThrow();
        return nativeCasesFor(NativeCode.X86_64, target, folder);
    }

    @TestFactory
    Stream<DynamicTest> llvm(@TempDir Path folder) throws Exception {
        return nativeCasesFor(NativeCode.LLVM, NativeCode.LLVM.target(), folder);
    }

    /** Runs each case at both levels, and with a collection at every allocation if it allocates. */
    private static Stream<DynamicTest> nativeCasesFor(NativeCode kind, Target target, Path folder) throws Exception {
        kind.assumeAvailable();
        Map<RunCase, Set<String>> texts = new LinkedHashMap<>();
        for (RunCase each : suitableCases(target)) {
            Program optimized = each.program();
            Pipeline.run(optimized, Pipeline.payingUnder(kind.target().costModel(), Pipeline.PASSES), true, pass -> {});
            Set<String> versions = texts.computeIfAbsent(each, key -> new LinkedHashSet<>());
            versions.add(target.emit(each.program()).text());
            versions.add(target.emit(optimized).text());
        }
        List<String> allTexts = texts.values().stream().flatMap(Set::stream).toList();
        assertThat(allTexts.stream().anyMatch(NativeBatch::allocates))
                .as("some case allocates")
                .isTrue();
        NativeBatch batch = NativeBatch.link(kind, allTexts, folder);
        return texts.keySet().stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> {
                    for (String text : texts.get(each)) {
                        if (text.contains(NativeAbi.HAS_AVX2)) {
                            assumeTrue(Cpu.NATIVE.includes(Cpu.X86_64_V3), "this machine has no AVX2");
                        }
                        each.check(batch.run(text, each.arguments(), each.stdin()));
                        if (NativeBatch.allocates(text)) {
                            each.check(batch.runUnderStress(text, each.arguments(), each.stdin())
                                    .outcome());
                        }
                    }
                }));
    }

    private static Stream<DynamicTest> casesFor(Target target) throws IOException {
        return suitableCases(target).stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> each.check(target)));
    }

    /** JUnit lets a factory pass that makes no test, so this fails instead. */
    private static List<RunCase> suitableCases(Target target) throws IOException {
        List<RunCase> cases =
                RunCase.all().stream().filter(each -> each.suits(target)).toList();
        assertThat(cases).as("the cases for %s", target.name()).isNotEmpty();
        return cases;
    }
}

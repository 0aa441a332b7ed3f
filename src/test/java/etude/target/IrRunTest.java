package etude.target;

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
        return nativeCasesFor(NativeCode.X86_64, folder);
    }

    @TestFactory
    Stream<DynamicTest> llvm(@TempDir Path folder) throws Exception {
        return nativeCasesFor(NativeCode.LLVM, folder);
    }

    /** Runs each case at both levels, and with a collection at every allocation if it allocates. */
    private static Stream<DynamicTest> nativeCasesFor(NativeCode kind, Path folder) throws Exception {
        kind.assumeAvailable();
        Map<RunCase, Set<String>> texts = new LinkedHashMap<>();
        for (RunCase each : RunCase.all()) {
            if (each.suits(kind.target())) {
                Program optimized = each.program();
                Pipeline.run(optimized, true, pass -> {});
                Set<String> versions = texts.computeIfAbsent(each, key -> new LinkedHashSet<>());
                versions.add(kind.target().emit(each.program()).text());
                versions.add(kind.target().emit(optimized).text());
            }
        }
        NativeBatch batch = NativeBatch.link(
                kind, texts.values().stream().flatMap(Set::stream).toList(), folder);
        return texts.keySet().stream()
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> {
                    for (String text : texts.get(each)) {
                        each.check(batch.run(text, each.arguments(), each.stdin(), false));
                        if (NativeBatch.allocates(text)) {
                            each.check(batch.run(text, each.arguments(), each.stdin(), true));
                        }
                    }
                }));
    }

    private static Stream<DynamicTest> casesFor(Target target) throws IOException {
        return RunCase.all().stream()
                .filter(each -> each.suits(target))
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> each.check(target)));
    }
}

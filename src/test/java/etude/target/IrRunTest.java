package etude.target;

import etude.target.interp.InterpTarget;
import etude.target.jvm.JvmTarget;
import etude.target.x86.X86Target;
import java.io.IOException;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Runs the IR files of {@link RunCase}, unoptimized, on every target. */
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
    Stream<DynamicTest> x86() throws IOException {
        return casesFor(new X86Target());
    }

    private static Stream<DynamicTest> casesFor(Target target) throws IOException {
        return RunCase.all().stream()
                .filter(each -> each.suits(target))
                .map(each -> DynamicTest.dynamicTest(each.name(), () -> each.check(target)));
    }
}

package etude.target.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.CostModel;
import etude.ir.Program;
import etude.source.Listing;
import etude.target.Invocation;
import etude.target.Target;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Runs programs as {@link JvmTarget} does, and asserts that HotSpot would compile every method that runs twice. */
final class SizeCheckingTarget implements Target {
    private static final int HUGE_METHOD_LIMIT = 8000;

    private final JvmTarget target = new JvmTarget();
    private int partCount;

    /** How many parts of split functions it has seen. */
    int partCount() {
        return partCount;
    }

    @Override
    public int run(Program program, Invocation invocation) throws IOException {
        Map<String, byte[]> classFiles = ClassFiles.of(program);
        for (Methods.Method method : Methods.in(classFiles)) {
            if (!method.name.equals("<clinit>")) {
                assertThat(method.lastOffset).as(method.name).isLessThan(HUGE_METHOD_LIMIT - 3);
            }
            partCount += method.name.contains("$part") ? 1 : 0;
        }
        return new ProgramLoader(classFiles)
                .instantiate()
                .execute(invocation.arguments(), invocation.in(), invocation.out(), invocation.err());
    }

    @Override
    public String name() {
        return target.name();
    }

    @Override
    public CostModel costModel() {
        return CostModel.JUST_IN_TIME;
    }

    @Override
    public Listing emit(Program program) {
        return target.emit(program);
    }

    @Override
    public String outputExtension() {
        return target.outputExtension();
    }

    @Override
    public void build(Program program, Path output) throws IOException {
        target.build(program, output);
    }
}

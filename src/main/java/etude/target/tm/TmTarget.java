package etude.target.tm;

import etude.codegen.CompiledFunction;
import etude.ir.CostModel;
import etude.ir.Feature;
import etude.ir.Program;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.target.AllocatingTarget;
import etude.target.Invocation;
import etude.target.LoadingTarget;
import etude.target.Target;
import etude.target.TargetException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;

/** Compiles to a file for the Klein course's TM simulators, and runs such code on a simulator of its own. */
public final class TmTarget implements LoadingTarget, AllocatingTarget {
    private final Consumer<CompiledFunction> observer;

    public TmTarget() {
        this(function -> {});
    }

    private TmTarget(Consumer<CompiledFunction> observer) {
        this.observer = observer;
    }

    @Override
    public String name() {
        return "tm";
    }

    @Override
    public CostModel costModel() {
        return CostModel.INSTRUCTIONS;
    }

    @Override
    public Set<Feature> lacks() {
        return Set.of(Feature.values());
    }

    @Override
    public boolean isSimulated() {
        return true;
    }

    @Override
    public boolean hasMemorySize() {
        return true;
    }

    @Override
    public Optional<String> sizeWarning(Program program) {
        int size = ProgramWriter.write(program, function -> {}).size();
        if (size <= Executable.COURSE_MEMORY) {
            return Optional.empty();
        }
        return Optional.of("the code takes " + size + " cells, but the course's TM has " + Executable.COURSE_MEMORY
                + "; run it with `etude run` or tm-cli-go-timed-ext");
    }

    @Override
    public Listing emit(Program program) {
        return ProgramWriter.write(program, observer).listing();
    }

    @Override
    public Target observedBy(Consumer<CompiledFunction> observer) {
        return new TmTarget(observer);
    }

    @Override
    public String outputExtension() {
        return ".tm";
    }

    @Override
    public void build(Program program, Path output) throws IOException {
        Files.writeString(output, emit(program).text());
    }

    @Override
    public int run(Program program, Invocation invocation) throws TargetException, IOException {
        return new CompiledCode(program, ProgramWriter.write(program, observer))
                .simulate(program.source().name(), invocation);
    }

    @Override
    public Image load(SourceFile source, byte[] bytes, OptionalInt memory) throws TargetException {
        return Loader.load(source, bytes, Executable.memorySize(memory));
    }
}

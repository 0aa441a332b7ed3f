package etude.target;

import etude.ir.CostModel;
import etude.ir.Feature;
import etude.ir.Program;
import etude.source.Listing;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;

/**
 * A machine that programs are compiled for.
 *
 * <p>A target is given a program that has been through the optimizer's pipeline, at either level, so that it holds no
 * {@code tail_call}. The target may change the program; the caller does not use it again.
 */
public interface Target {
    /** The name after {@code --target}. */
    String name();

    /** What its code is judged by. */
    CostModel costModel();

    /** What it cannot carry. It is never given a program in a language that needs any of this. */
    default Set<Feature> lacks() {
        return Set.of();
    }

    /** The same target for a choice of processor, if it offers that choice. */
    default Optional<Target> forCpu(Cpu cpu) {
        return Optional.empty();
    }

    /** Whether it runs programs on a simulator, which heeds {@link Invocation#statistics()}. */
    default boolean isSimulated() {
        return false;
    }

    /** Whether it heeds {@link Invocation#memory()}. */
    default boolean hasMemorySize() {
        return false;
    }

    /**
     * A warning for the user, if the code for a program is too large for the real machine. The program is left as it
     * was.
     */
    default Optional<String> sizeWarning(Program program) {
        return Optional.empty();
    }

    /** The program's code on this target, as text. */
    Listing emit(Program program) throws TargetException;

    /** The extension, with its dot, of the files that {@link #build} writes; "" for an executable. */
    String outputExtension();

    /** Writes a file that runs without Etude. The caller makes the write atomic. */
    void build(Program program, Path output) throws TargetException, IOException;

    /** Likewise, for a target that lets its user choose how a program is linked. */
    default void build(Program program, Path output, Linkage linkage) throws TargetException, IOException {
        throw new TargetException("the " + name() + " target writes neither object files nor static executables");
    }

    /** Whether its code can call a {@link etude.ir.Constant.Foreign}. If not, it is never given one. */
    default boolean callsForeignFunctions() {
        return false;
    }

    /** Runs the program to its end and returns its exit status. */
    int run(Program program, Invocation invocation) throws TargetException, IOException;
}

package etude.target;

import etude.codegen.CompiledFunction;
import etude.ir.Program;
import java.util.function.Consumer;

/** A target whose registers are chosen by {@link etude.codegen}, and which can show that choice. */
public interface AllocatingTarget extends Target {
    /** Compiles as {@link #emit} does, and gives each function to the observer once it has its registers. */
    void allocate(Program program, Consumer<CompiledFunction> observer) throws TargetException;
}

package etude.target;

import etude.codegen.CompiledFunction;
import java.util.function.Consumer;

/** A target whose registers are chosen by {@link etude.codegen}, and which can show that choice. */
public interface AllocatingTarget extends Target {
    /** A target that writes the same code, and gives each function to the observer once it has its registers. */
    Target observedBy(Consumer<CompiledFunction> observer);
}

package etude.opt;

import etude.ir.Program;
import java.util.function.Consumer;

/**
 * One row of the {@link Pipeline}.
 *
 * @param required whether the pass runs at {@code -O0} too
 */
public record Pass(String name, String description, boolean required, Consumer<Program> action) {}

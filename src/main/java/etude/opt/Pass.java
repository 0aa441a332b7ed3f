package etude.opt;

import etude.ir.CostModel;
import etude.ir.Program;
import java.util.Set;
import java.util.function.Consumer;

/**
 * One row of the {@link Pipeline}.
 *
 * @param required whether the pass runs at {@code -O0} too
 * @param costModels those under which the pass pays; it is left out for a target with any other
 */
public record Pass(
        String name, String description, boolean required, Set<CostModel> costModels, Consumer<Program> action) {
    /** A pass that pays on every target. */
    public Pass(String name, String description, boolean required, Consumer<Program> action) {
        this(name, description, required, Set.of(CostModel.values()), action);
    }

    /** Another row for the same pass. Each row needs a name of its own, by which a user can ask for its result. */
    Pass named(String other) {
        return new Pass(other, description, required, costModels, action);
    }
}

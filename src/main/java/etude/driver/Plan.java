package etude.driver;

import etude.ir.CostModel;
import etude.ir.Program;
import etude.opt.Pass;
import etude.opt.Pipeline;
import etude.target.Target;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What the {@link Driver} does between the front end and the back end.
 *
 * @param passes those to run; at {@code -O0} only the required ones among them do
 * @param observer sees the program after lowering and after each pass that runs; null if nobody looks
 */
record Plan(
        CostModel costModel,
        List<Pass> passes,
        Options options,
        @Nullable Consumer<Program> observer) {
    /** All passes that pay on a target. */
    static Plan of(Target target, Options options) {
        return upTo(Pipeline.PASSES, target, options);
    }

    /** Likewise, from only the first rows of the table of passes. */
    static Plan upTo(List<Pass> rows, Target target, Options options) {
        return new Plan(target.costModel(), Pipeline.payingUnder(target.costModel(), rows), options, null);
    }

    /** Whether the program is looked at between two passes. */
    boolean isInspected() {
        return options.verifies() || observer != null;
    }

    Plan withPasses(List<Pass> others) {
        return new Plan(costModel, others, options, observer);
    }

    Plan observedBy(Consumer<Program> watcher) {
        return new Plan(costModel, passes, options, watcher);
    }
}

package etude.driver;

import etude.opt.Pass;
import etude.opt.Pipeline;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A point at which the IR can be shown: after lowering, or after one pass of the optimizer. */
public final class Step {
    /** The IR as the front end has made it, before any pass. */
    public static final Step LOWERING = new Step("lowering", "builds the IR; no pass has run yet", true, 0);

    private final String name;
    private final String description;
    private final boolean isRequired;
    private final int position;

    private Step(String name, String description, boolean isRequired, int position) {
        this.name = name;
        this.description = description;
        this.isRequired = isRequired;
        this.position = position;
    }

    /** All steps, in the order in which they run. */
    public static List<Step> all() {
        List<Step> steps = new ArrayList<>(List.of(LOWERING));
        for (Pass pass : Pipeline.PASSES) {
            steps.add(new Step(pass.name(), pass.description(), pass.required(), steps.size()));
        }
        return List.copyOf(steps);
    }

    public static Step named(String name) throws DriverException {
        return Choices.named(name, "pass", all());
    }

    public String description() {
        return description;
    }

    /** Whether it runs without optimization too. */
    public boolean isRequired() {
        return isRequired;
    }

    /** The rows of the optimizer's table up to and including this one. */
    List<Pass> passes() {
        return Pipeline.PASSES.subList(0, position);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Step step && position == step.position;
    }

    @Override
    public int hashCode() {
        return position;
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        return name;
    }
}

package etude.driver;

import etude.target.Invocation;
import etude.target.Target;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Predicate;

/**
 * What the user asks of a simulator.
 *
 * @param memory the number of cells, unless it is the machine's usual one
 */
public record Simulation(boolean statistics, OptionalInt memory) {
    static final Simulation DEFAULT = new Simulation(false, OptionalInt.empty());

    /** Describes a run, or refuses it if the target has no use for what is asked. */
    Invocation invocation(Target target, List<String> arguments, Streams streams) throws DriverException {
        if (statistics && !target.isSimulated()) {
            throw useless("--stats", target, Target::isSimulated);
        }
        if (memory.isPresent() && !target.hasMemorySize()) {
            throw useless("--memory", target, Target::hasMemorySize);
        }
        return new Invocation(
                arguments, streams.in(), streams.out(), streams.err(), streams.inheritable(), statistics, memory);
    }

    private static DriverException useless(String option, Target target, Predicate<Target> hasUse) {
        return new DriverException("the " + target.name() + " target has no use for " + option
                + "; leave it out, or give --target with one of: " + Choices.list(TargetMachine.where(hasUse)));
    }
}

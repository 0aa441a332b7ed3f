package etude.api;

import static java.util.Objects.requireNonNull;

import etude.driver.DriverException;
import etude.driver.TargetMachine;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A machine, real or virtual, that Etude compiles for. Compare two of them with {@link #equals}. */
public final class Target {
    private final TargetMachine row;

    Target(TargetMachine row) {
        this.row = row;
    }

    /** Every target of this version of Etude. {@link Language#targets()} has those of one language. */
    public static List<Target> all() {
        return Stream.of(TargetMachine.values()).map(Target::new).toList();
    }

    /**
     * The target with a name such as {@code x86-64}, in any letter case.
     *
     * @throws IllegalArgumentException if there is none
     */
    public static Target named(String name) {
        try {
            return new Target(TargetMachine.named(requireNonNull(name, "name")));
        } catch (DriverException unknown) {
            throw new IllegalArgumentException(unknown.getMessage());
        }
    }

    /** The name that {@link #named} and the command line's {@code --target} take. */
    public String name() {
        return row.toString();
    }

    TargetMachine row() {
        return row;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Target target && row == target.row;
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    /** The {@link #name()}. */
    @Override
    public String toString() {
        return name();
    }
}

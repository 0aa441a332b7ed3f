package etude.api;

import static java.util.Objects.requireNonNull;

import etude.driver.DriverException;
import etude.driver.Options;
import java.util.function.Consumer;

/** How to compile an accepted program. Start from {@link #DEFAULT}; each {@code with} method gives a changed copy. */
public final class CompileOptions {
    /**
     * Optimizes, and chooses the target as the command line does. A program runs on {@code jvm}. It is emitted and built
     * for {@code x86-64} on an x86-64 Linux, else for {@code llvm} if there is a clang, else for {@code jvm}.
     */
    public static final CompileOptions DEFAULT = new CompileOptions(Options.DEFAULT);

    private final Options options;

    private CompileOptions(Options options) {
        this.options = options;
    }

    /** Compiles for this target, which has to be one of the {@linkplain Language#targets() language's}. */
    public CompileOptions withTarget(Target target) {
        return new CompileOptions(
                options.withTarget(requireNonNull(target, "target").row()));
    }

    /**
     * Compiles for a processor, by a name that {@code --cpu} takes: {@code x86-64}, {@code x86-64-v3}, {@code x86-64-v4}
     * or {@code native}. Only the targets {@code x86-64} and {@code llvm} offer that choice. If no target is chosen, a
     * program then runs on the target that it would be built for.
     *
     * @throws IllegalArgumentException if there is no such processor
     */
    public CompileOptions withCpu(String name) {
        try {
            return new CompileOptions(options.withCpu(requireNonNull(name, "name")));
        } catch (DriverException unknown) {
            throw new IllegalArgumentException(unknown.getMessage());
        }
    }

    /** Turns optimization on, like the command line's {@code -O2}, or off, like {@code -O0}. */
    public CompileOptions withOptimization(boolean on) {
        return new CompileOptions(options.withOptimization(on));
    }

    /**
     * Passes on each warning about the code that is emitted or built, such as that it is too large for the course's
     * machine. The listener is given one line, on a thread of Etude's, while the call waits. It must not throw.
     */
    public CompileOptions withWarningListener(Consumer<String> listener) {
        return new CompileOptions(options.withWarnings(requireNonNull(listener, "listener")));
    }

    Options forDriver() {
        return options;
    }
}

package etude.api;

import org.jspecify.annotations.Nullable;

/** How to compile an accepted program. It is immutable: start from {@link #DEFAULT}, and each change gives a copy. */
public final class Options {
    /** Optimizes, and lets each operation choose its target. */
    public static final Options DEFAULT = new Options(null, true, false);

    private final @Nullable TargetMachine target;
    private final boolean optimizes;
    private final boolean verifies;

    private Options(@Nullable TargetMachine target, boolean optimizes, boolean verifies) {
        this.target = target;
        this.optimizes = optimizes;
        this.verifies = verifies;
    }

    /** Without this, a program runs on the JVM, and is built for x86-64 on an x86-64 Linux and for the JVM elsewhere. */
    public Options withTarget(TargetMachine target) {
        return new Options(target, optimizes, verifies);
    }

    /** On for {@code -O2}, off for {@code -O0}. */
    public Options withOptimization(boolean on) {
        return new Options(target, on, verifies);
    }

    /** Checks the IR after lowering and after every pass, so that a bug in Etude shows where it arises. */
    public Options withVerification(boolean on) {
        return new Options(target, optimizes, on);
    }

    TargetMachine targetForRunning() {
        return target != null ? target : TargetMachine.forRunning();
    }

    TargetMachine targetForBuilding() {
        return target != null ? target : TargetMachine.forBuilding();
    }

    boolean optimizes() {
        return optimizes;
    }

    boolean verifies() {
        return verifies;
    }
}

package etude.driver;

import etude.target.Cpu;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How to compile an accepted program. It is immutable: start from {@link #DEFAULT}, and each change gives a copy. */
public final class Options {
    /** Optimizes, and lets each operation choose its target. */
    public static final Options DEFAULT = new Options(null, null, true, false, Simulation.DEFAULT, warning -> {});

    private final @Nullable TargetMachine target;
    private final @Nullable Cpu cpu;
    private final boolean optimizes;
    private final boolean verifies;
    private final Simulation simulation;
    private final Consumer<String> warnings;

    private Options(
            @Nullable TargetMachine target,
            @Nullable Cpu cpu,
            boolean optimizes,
            boolean verifies,
            Simulation simulation,
            Consumer<String> warnings) {
        this.target = target;
        this.cpu = cpu;
        this.optimizes = optimizes;
        this.verifies = verifies;
        this.simulation = simulation;
        this.warnings = warnings;
    }

    /**
     * Without this, a program runs on the JVM, and is built for x86-64 on an x86-64 Linux, else by clang if there is
     * one, else for the JVM.
     */
    public Options withTarget(TargetMachine target) {
        return new Options(target, cpu, optimizes, verifies, simulation, warnings);
    }

    /**
     * Chooses the processor of a native target, by one of the {@link #cpuNames()}. If no target is chosen, a program
     * then runs on the one that it would be built for.
     */
    public Options withCpu(String name) throws DriverException {
        Cpu chosen = Choices.named(name, "processor", List.of(Cpu.values()));
        return new Options(target, chosen, optimizes, verifies, simulation, warnings);
    }

    public static List<String> cpuNames() {
        return Stream.of(Cpu.values()).map(Cpu::toString).toList();
    }

    /** On for {@code -O2}, off for {@code -O0}. */
    public Options withOptimization(boolean on) {
        return new Options(target, cpu, on, verifies, simulation, warnings);
    }

    /** Checks the IR after each step and the register allocation, so that a bug in Etude shows where it arises. */
    public Options withVerification(boolean on) {
        return new Options(target, cpu, optimizes, on, simulation, warnings);
    }

    /** Ends a run with the lines {@code instructions: N} and {@code executed: N} on its error stream. */
    public Options withStatistics(boolean on) {
        return new Options(target, cpu, optimizes, verifies, new Simulation(on, simulation.memory()), warnings);
    }

    /** Gives a simulated machine this many cells of memory. */
    public Options withMemory(int cells) {
        Simulation sized = new Simulation(simulation.statistics(), OptionalInt.of(cells));
        return new Options(target, cpu, optimizes, verifies, sized, warnings);
    }

    /** Receives each warning of a target about the code that it emits or builds, as {@code FILE: warning: ...}. */
    public Options withWarnings(Consumer<String> listener) {
        return new Options(target, cpu, optimizes, verifies, simulation, listener);
    }

    public TargetMachine targetForRunning() {
        return target == null && cpu == null ? TargetMachine.forRunning() : targetForBuilding();
    }

    TargetMachine targetForBuilding() {
        return target != null ? target : TargetMachine.forBuilding();
    }

    TargetMachine targetOr(TargetMachine usual) {
        return target != null ? target : usual;
    }

    public Optional<String> cpuName() {
        return cpu == null ? Optional.empty() : Optional.of(cpu.toString());
    }

    Optional<Cpu> cpu() {
        return Optional.ofNullable(cpu);
    }

    public boolean optimizes() {
        return optimizes;
    }

    public boolean verifies() {
        return verifies;
    }

    public Simulation simulation() {
        return simulation;
    }

    void warn(String line) {
        warnings.accept(line);
    }
}

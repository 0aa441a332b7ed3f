package etude.differential;

import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.TargetMachine;
import etude.target.Cpu;
import etude.target.toolchain.NativeCode;
import java.util.Optional;

/** One way to compile a program. It travels as JSON, which has no {@code Optional}, so the default processor is null. */
record Configuration(TargetMachine target, boolean optimizes, Cpu cpu) {
    /** What all the others are compared with. */
    static final Configuration REFERENCE = new Configuration(TargetMachine.INTERP, false);

    Configuration(TargetMachine target, boolean optimizes) {
        this(target, optimizes, null);
    }

    /** The same for a processor, if the target is native. */
    Configuration on(Cpu chosen) {
        return nativeCode().isPresent() ? new Configuration(target, optimizes, chosen) : this;
    }

    boolean differsOnlyInCpuFrom(Configuration other) {
        return target == other.target && optimizes == other.optimizes && cpu != other.cpu;
    }

    Options options() throws DriverException {
        Options options =
                Options.DEFAULT.withTarget(target).withOptimization(optimizes).withVerification(true);
        return cpu == null ? options : options.withCpu(cpu.toString());
    }

    /** The same options, as {@code etude run} takes them. */
    String commandLine() {
        return "--verify --target " + this;
    }

    Optional<NativeCode> nativeCode() {
        return NativeCode.named(target.toString());
    }

    @Override
    public String toString() {
        return target + (optimizes ? " -O2" : " -O0") + (cpu == null ? "" : " --cpu " + cpu);
    }
}

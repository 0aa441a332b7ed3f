package etude.driver;

import etude.front.FrontEnd;
import etude.ir.Feature;
import etude.target.AllocatingTarget;
import etude.target.Cpu;
import etude.target.Target;
import etude.target.interp.InterpTarget;
import etude.target.jvm.JvmTarget;
import etude.target.llvm.LlvmTarget;
import etude.target.riscv.RiscvTarget;
import etude.target.tm.TmTarget;
import etude.target.toolchain.Toolchain;
import etude.target.x86.X86Target;
import java.io.File;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** The table of targets. It is the only class of the compiler that knows a back end by name. */
public enum TargetMachine {
    INTERP(new InterpTarget()),
    JVM(new JvmTarget()),
    X86_64(new X86Target()),
    LLVM(new LlvmTarget()),
    TM(new TmTarget()),
    RISCV(new RiscvTarget());

    private final Target backEnd;

    TargetMachine(Target backEnd) {
        this.backEnd = backEnd;
    }

    /** The target with a name such as {@code x86-64}. */
    public static TargetMachine named(String name) throws DriverException {
        return Choices.named(name, "target", List.of(values()));
    }

    /** The default for running a program: it starts soonest, and needs nothing but Java. */
    static TargetMachine forRunning() {
        return JVM;
    }

    /** The default for building and emitting: native code where this machine can run it. */
    static TargetMachine forBuilding() {
        if (Toolchain.hostIsX86Linux()) {
            return X86_64;
        }
        // The C run-time library needs POSIX.
        return File.separatorChar == '/' && Toolchain.hasClang() ? LLVM : JVM;
    }

    static List<TargetMachine> where(Predicate<Target> test) {
        return Stream.of(values()).filter(row -> test.test(row.backEnd)).toList();
    }

    static List<TargetMachine> carrying(FrontEnd language) {
        return where(target -> Collections.disjoint(language.needs(), target.lacks()));
    }

    /** The back end for the options' processor, unless it lacks something that the language needs. */
    Target backEndFor(FrontEnd language, Options options) throws DriverException {
        List<String> missing = new ArrayList<>();
        for (Feature feature : Feature.values()) {
            if (language.needs().contains(feature) && backEnd.lacks().contains(feature)) {
                missing.add(feature.description());
            }
        }
        if (!missing.isEmpty()) {
            throw new DriverException(language.name() + " needs " + String.join(" and ", missing) + ", which the "
                    + this + " target lacks; choose one of " + Choices.list(carrying(language)));
        }
        return backEndFor(options);
    }

    Target backEndFor(Options options) throws DriverException {
        if (options.cpu().isEmpty()) {
            return backEnd;
        }
        Cpu cpu = options.cpu().get();
        Optional<Target> chosen = backEnd.forCpu(cpu);
        if (chosen.isEmpty()) {
            throw new DriverException(
                    "the " + this + " target has no choice of processor; leave out --cpu, or choose one of "
                            + Choices.list(where(target -> target.forCpu(cpu).isPresent())));
        }
        return chosen.get();
    }

    /** Whether Etude chooses the registers, so that there are live ranges to show. */
    public boolean allocatesRegisters() {
        return backEnd instanceof AllocatingTarget;
    }

    Target backEnd() {
        return backEnd;
    }

    /** The name that {@link #named} takes. */
    @Override
    public String toString() {
        return backEnd.name();
    }
}

package etude.differential;

import etude.driver.Options;
import etude.driver.TargetMachine;
import etude.target.toolchain.NativeCode;
import java.util.Optional;

/** One way to compile a program. */
record Configuration(TargetMachine target, boolean optimizes) {
    /** What all the others are compared with. */
    static final Configuration REFERENCE = new Configuration(TargetMachine.INTERP, false);

    Options options() {
        return Options.DEFAULT.withTarget(target).withOptimization(optimizes).withVerification(true);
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
        return target + (optimizes ? " -O2" : " -O0");
    }
}

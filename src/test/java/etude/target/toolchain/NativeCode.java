package etude.target.toolchain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.driver.TargetMachine;
import etude.target.Target;
import etude.target.llvm.LlvmTarget;
import etude.target.x86.X86Target;
import java.util.Optional;
import java.util.stream.Stream;

/** The targets whose programs are executables, and whether this machine can test them. */
public enum NativeCode {
    X86_64(new X86Target()),
    LLVM(new LlvmTarget());

    private final Target target;

    NativeCode(Target target) {
        this.target = target;
    }

    public static Optional<NativeCode> named(String name) {
        return Stream.of(values()).filter(each -> each.toString().equals(name)).findFirst();
    }

    /** Skips the calling test if a target is native and cannot run here. */
    public static void assumeAvailableIfNative(TargetMachine target) {
        named(target.toString()).ifPresent(NativeCode::assumeAvailable);
    }

    public Target target() {
        return target;
    }

    public boolean isAvailable() {
        return this == X86_64 ? Toolchain.hostIsX86Linux() : Toolchain.hasClang();
    }

    /**
     * Skips the calling test if the target cannot run here. Continuous integration can install clang, so there it
     * fails.
     */
    public void assumeAvailable() {
        String reason = this == X86_64 ? "this machine is not an x86-64 Linux" : "there is no clang on the PATH";
        if (this == LLVM && "true".equals(System.getenv("CI"))) {
            assertThat(isAvailable()).as(reason).isTrue();
        }
        assumeTrue(isAvailable(), reason);
    }

    @Override
    public String toString() {
        return target.name();
    }
}

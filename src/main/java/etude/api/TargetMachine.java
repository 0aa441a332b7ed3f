package etude.api;

import etude.target.Target;
import etude.target.interp.InterpTarget;
import etude.target.jvm.JvmTarget;
import etude.target.x86.X86Target;
import java.util.List;

/** The table of targets. A new back end needs one line here, and nothing else outside its package. */
public enum TargetMachine {
    INTERP(new InterpTarget()),
    JVM(new JvmTarget()),
    X86_64(new X86Target());

    private final Target backEnd;

    TargetMachine(Target backEnd) {
        this.backEnd = backEnd;
    }

    /** The target with a name such as {@code x86-64}. */
    public static TargetMachine named(String name) throws EtudeException {
        return Choices.named(name, "target", List.of(values()));
    }

    /** The default for running a program: it starts soonest, and needs nothing but Java. */
    static TargetMachine forRunning() {
        return JVM;
    }

    /** The default for building and emitting: native code where this machine can run it. */
    static TargetMachine forBuilding() {
        boolean isX86Linux =
                "Linux".equals(System.getProperty("os.name")) && "amd64".equals(System.getProperty("os.arch"));
        return isX86Linux ? X86_64 : JVM;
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

package etude.target;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * The processors that native code has to run on. All but {@link #NATIVE} are microarchitecture levels of the System V
 * ABI for x86-64, and each level includes the one before it.
 */
public enum Cpu {
    /** Every x86-64 processor. Code may still use later instructions, behind a test at run time. */
    X86_64("x86-64"),
    /** Adds AVX2, with vectors of 256 bits. */
    X86_64_V3("x86-64-v3"),
    /** Adds AVX-512. */
    X86_64_V4("x86-64-v4"),
    /** The processor of the machine that compiles. */
    NATIVE("native");

    /** The features that each level adds, as Linux names them. The first list includes those of x86-64-v2. */
    private static final String V3_FEATURES =
            "cx16 lahf_lm popcnt pni sse4_1 sse4_2 ssse3 avx avx2 bmi1 bmi2 f16c fma abm movbe xsave";

    private static final String V4_FEATURES = "avx512f avx512bw avx512cd avx512dq avx512vl";

    private final String spelling;

    Cpu(String spelling) {
        this.spelling = spelling;
    }

    public static boolean hostIsX86() {
        String architecture = System.getProperty("os.arch");
        return "amd64".equals(architecture) || "x86_64".equals(architecture);
    }

    /** The highest level that this machine is known to have. Only Linux tells, so elsewhere it is the lowest. */
    public static Cpu hostLevel() {
        try (BufferedReader reader = Files.newBufferedReader(Path.of("/proc/cpuinfo"), StandardCharsets.ISO_8859_1)) {
            for (String line = reader.readLine(); line != null; line = reader.readLine()) {
                if (line.startsWith("flags")) {
                    return levelWith(List.of(line.split(" ")));
                }
            }
            return X86_64;
        } catch (IOException unknown) {
            return X86_64;
        }
    }

    static Cpu levelWith(List<String> features) {
        if (!features.containsAll(List.of(V3_FEATURES.split(" ")))) {
            return X86_64;
        }
        return features.containsAll(List.of(V4_FEATURES.split(" "))) ? X86_64_V4 : X86_64_V3;
    }

    /** This level, or the host's for {@link #NATIVE}. */
    public Cpu level() {
        return this == NATIVE ? hostLevel() : this;
    }

    /** Whether code for this processor may use all the instructions of another, without a test. */
    public boolean includes(Cpu other) {
        return level().compareTo(other.level()) >= 0;
    }

    /** Refuses to run code that would stop at an illegal instruction. */
    public void requireOnHost() throws TargetException {
        if (this != X86_64 && !NATIVE.includes(this)) {
            throw new TargetException("this machine cannot run code for " + this + "; use --cpu native");
        }
    }

    /** The name after {@code --cpu}. */
    @Override
    public String toString() {
        return spelling;
    }
}

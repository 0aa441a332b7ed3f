package etude.target.llvm;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.Loops;

/**
 * Function multiversioning. Code for every x86-64 has only narrow vectors, which cannot even compare 64-bit integers. So
 * an executable may hold all its functions a second time, for AVX2, and choose one of the two sets when it starts.
 */
enum Version {
    BASELINE(""),
    AVX2(" \"target-features\"=\"+avx2\"");

    /** In IR instructions. Clang takes twice as long for two versions. */
    private static final int MAX_PROGRAM_SIZE = 5_000;

    private final String attributes;

    Version(String attributes) {
        this.attributes = attributes;
    }

    /** Whether a program is small, and has a loop that LLVM might vectorize. */
    static boolean isSecondWorthwhile(Program program) {
        return program.size() <= MAX_PROGRAM_SIZE
                && program.functions().stream().anyMatch(Version::hasArrayLoop);
    }

    private static boolean hasArrayLoop(Function function) {
        return Loops.of(function).innermostFirst().stream()
                .flatMap(loop -> loop.instructions().stream())
                .anyMatch(ArrayAccess::isAccess);
    }

    /** What the name of a function has in front, so that it differs from every name of the other version. */
    String prefix() {
        return this == BASELINE ? "" : "avx2.";
    }

    String attributes() {
        return attributes;
    }
}

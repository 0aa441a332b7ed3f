package etude.bench;

import java.util.List;

/**
 * Which builds of a benchmark are compared.
 *
 * @param flags more options for Etude
 * @param peers C compilers, each with its options. For each program the fastest of them counts.
 */
record Contest(String target, List<String> flags, List<List<String>> peers) {
    private static final String CLANG = System.getenv().getOrDefault("ETUDE_CLANG", "clang-19");
    private static final List<String> GCC = List.of("gcc", "-O2");

    /** Both sides may use all that this machine's processor has. */
    static final Contest NATIVE = new Contest(
            "x86-64",
            List.of("--cpu", "native"),
            List.of(GCC, List.of("gcc", "-O3", "-march=native"), List.of(CLANG, "-O3", "-march=native")));

    static final Contest X86_64 = new Contest("x86-64", List.of(), List.of(GCC));
    static final Contest LLVM = new Contest("llvm", List.of(), List.of(List.of(CLANG, "-O3")));
    static final Contest JVM = new Contest("jvm", List.of(), List.of(GCC));
}

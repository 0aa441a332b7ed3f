package etude.tools.course;

import etude.driver.DriverException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The command line of {@code ekcc}. Options come before the input file, and all that follows it is the program's.
 *
 * @param flags the options that take no value
 */
record EkArguments(Set<String> flags, @Nullable String output, String input, List<String> programArguments) {
    static final String EMIT_AST = "-emit-ast";
    static final String EMIT_LLVM = "-emit-llvm";
    static final String JIT = "-jit";
    static final String OPTIMIZE = "-O";
    static final String VERBOSE = "-v";

    static EkArguments parse(List<String> arguments) throws DriverException {
        Deque<String> words = new ArrayDeque<>(arguments);
        Set<String> flags = new HashSet<>();
        String output = null;
        while (!words.isEmpty() && words.element().startsWith("-")) {
            String option = words.remove();
            switch (option) {
                case EMIT_AST, EMIT_LLVM, JIT, OPTIMIZE, VERBOSE -> flags.add(option);
                case "-o" -> output = next(words, "-o needs the name of the output file");
                default -> throw new UnknownOptionException(option);
            }
        }
        String input = next(words, "there is no input file; name one after the options");
        EkArguments parsed = new EkArguments(flags, output, input, List.copyOf(words));
        parsed.requireConsistent();
        return parsed;
    }

    private static String next(Deque<String> words, String complaint) throws DriverException {
        if (words.isEmpty()) {
            throw new DriverException(complaint);
        }
        return words.remove();
    }

    private void requireConsistent() throws DriverException {
        if (has(EMIT_AST) && has(EMIT_LLVM)) {
            throw new DriverException("-emit-ast and -emit-llvm exclude each other; give one of them");
        }
        if (!has(JIT) && !programArguments.isEmpty()) {
            throw new DriverException("`" + programArguments.get(0)
                    + "` follows the input file; options come before it, and program arguments need -jit");
        }
        if (!has(JIT) && !emits() && output == null) {
            throw new DriverException("there is nothing to do; give -o, -emit-ast, -emit-llvm or -jit");
        }
    }

    boolean has(String flag) {
        return flags.contains(flag);
    }

    boolean emits() {
        return has(EMIT_AST) || has(EMIT_LLVM);
    }
}

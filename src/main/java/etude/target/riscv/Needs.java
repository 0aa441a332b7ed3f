package etude.target.riscv;

import etude.codegen.machine.Register;
import etude.ir.Constant;
import etude.source.Listing;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** What a program's functions have asked for: strings, run-time routines, and registers that start-up code must set. */
final class Needs {
    /** The longest that a line of {@code .byte} gets. */
    private static final int BYTES_PER_LINE = 16;

    private final Map<Constant.Text, String> strings = new LinkedHashMap<>();
    private final Set<String> routines = new LinkedHashSet<>();
    private final Set<Register> registers = new HashSet<>();

    /** The label of a string, which ends in a zero. */
    String string(Constant.Text text) {
        return strings.computeIfAbsent(text, key -> ".LC" + strings.size());
    }

    /** The label of a run-time routine. */
    String routine(String name) {
        routines.add(RuntimeLibrary.PREFIX + name);
        return RuntimeLibrary.PREFIX + name;
    }

    /** Notes that the code reads a register with a set purpose, and returns it. */
    Register register(Register register) {
        registers.add(register);
        return register;
    }

    Set<String> routines() {
        return routines;
    }

    boolean reads(Register register) {
        return registers.contains(register);
    }

    long stringBytes() {
        long bytes = 0;
        for (Constant.Text text : strings.keySet()) {
            bytes += text.bytes().length() + 1;
        }
        return bytes;
    }

    void writeStrings(Listing out) {
        for (Map.Entry<Constant.Text, String> entry : strings.entrySet()) {
            writeString(entry.getValue(), entry.getKey(), out);
        }
    }

    // RARS has no escape for a byte, and misreads a string that ends in an escaped backslash.
    static void writeString(String label, Constant.Text text, Listing out) {
        out.add(label + ":");
        if (isPlain(text.bytes())) {
            out.add(Line.format(".string", '"' + text.bytes().replace("\n", "\\n") + '"'));
            return;
        }
        String bytes = text.bytes() + '\0';
        for (int start = 0; start < bytes.length(); start += BYTES_PER_LINE) {
            String part = bytes.substring(start, Math.min(bytes.length(), start + BYTES_PER_LINE));
            out.add(Line.format(".byte", part.chars().boxed().toArray()));
        }
    }

    private static boolean isPlain(String bytes) {
        for (int i = 0; i < bytes.length(); i++) {
            char c = bytes.charAt(i);
            if ((c < ' ' && c != '\n') || c > '~' || c == '"' || c == '\\') {
                return false;
            }
        }
        return true;
    }
}

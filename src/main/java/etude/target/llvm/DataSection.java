package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.target.NativeAbi;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The module's constants and global variables.
 *
 * <p>The globals that hold references are the members of one structure, whose bounds the collector is given. As its
 * address is known outside the module, LLVM can neither take it apart nor keep a member in a register across an
 * allocation. This needs no section or linker symbol, so it is the same for ELF and for Mach-O.
 */
final class DataSection {
    private static final String ROOTS_TYPE = "%roots";

    private final Program program;
    private final Types types;
    private final Map<Global, Integer> roots = new LinkedHashMap<>();
    private final Map<Constant.Text, String> strings = new LinkedHashMap<>();

    /** The functions of one version mention only each other. */
    private Version version = Version.BASELINE;

    DataSection(Program program, Types types) {
        this.program = program;
        this.types = types;
        for (Global global : program.globals()) {
            if (global.type().isReference()) {
                roots.put(global, roots.size());
            }
        }
        types.define(ROOTS_TYPE, roots.keySet().stream().map(Global::type).toList());
    }

    Version version() {
        return version;
    }

    void enter(Version next) {
        version = next;
    }

    String constant(Constant constant) {
        if (constant instanceof Constant.Int integer) {
            return integer.type() == Primitive.BOOL
                    ? Boolean.toString(integer.value() != 0)
                    : Long.toString(integer.value());
        }
        if (constant instanceof Constant.Real real) {
            return LlvmSpelling.real(real.value());
        }
        if (constant instanceof Constant.Text text) {
            String name = strings.computeIfAbsent(text, key -> "@text." + strings.size());
            return "bitcast (" + typeOf(text) + "* " + name + " to " + types.of(Primitive.STRING) + ")";
        }
        return constant instanceof Function function
                ? LlvmSpelling.global(version.prefix() + NativeAbi.symbol(function))
                : "null";
    }

    String addressOf(Global global) {
        Integer index = roots.get(global);
        return index == null ? LlvmSpelling.global(NativeAbi.symbol(global)) : inRoots("i32 0, i32 " + index);
    }

    private static String inRoots(String indices) {
        return "getelementptr (" + ROOTS_TYPE + ", " + ROOTS_TYPE + "* @" + NativeAbi.ROOTS + ", " + indices + ")";
    }

    List<String> definitions() {
        List<String> lines = new ArrayList<>();
        lines.add("@" + NativeAbi.SOURCE_NAME + " = "
                + string(Constant.utf8(program.source().name())));
        // Strings are compared by identity too, so none is marked unnamed_addr.
        strings.forEach((text, name) -> lines.add(name + " = private " + string(text)));
        for (Global global : program.globals()) {
            if (!roots.containsKey(global)) {
                lines.add(variable(addressOf(global), types.inMemory(global.type())));
            }
        }
        lines.add(variable("@" + NativeAbi.ROOTS, ROOTS_TYPE));
        String pointer = ROOTS_TYPE + "*";
        lines.add("@" + NativeAbi.ROOT_RANGE + " = constant [2 x " + pointer + "] [" + pointer + " @" + NativeAbi.ROOTS
                + ", " + pointer + " " + inRoots("i32 1") + "], align " + NativeAbi.WORD);
        return lines;
    }

    private static String variable(String name, String type) {
        return name + " = internal global " + type + " zeroinitializer, align " + NativeAbi.WORD;
    }

    private static String string(Constant.Text text) {
        return "constant " + typeOf(text) + " { i64 " + text.bytes().length() + ", " + bytesOf(text) + " c"
                + LlvmSpelling.quote(text) + " }, align " + NativeAbi.WORD;
    }

    private static String typeOf(Constant.Text text) {
        return "{ i64, " + bytesOf(text) + " }";
    }

    private static String bytesOf(Constant.Text text) {
        return "[" + text.bytes().length() + " x i8]";
    }
}

package etude.target.x86;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.target.NativeAbi;
import etude.target.x86.Argument.VectorConstant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The program's data: its globals, and the strings, floats and vectors that its code mentions, each once. */
final class DataSection {
    private static final String ROOTS_END = ".Lroots_end";

    private final Map<Constant, String> labels = new LinkedHashMap<>();
    private final Map<List<Long>, String> vectorLabels = new LinkedHashMap<>();

    /** The symbol at which a string, a float or a function lies. */
    String symbolOf(Constant constant) {
        if (constant instanceof Function function) {
            return NativeAbi.symbol(function);
        }
        return labels.computeIfAbsent(constant, key -> ".LC" + labels.size());
    }

    String symbolOf(VectorConstant vector) {
        return vectorLabels.computeIfAbsent(vector.lanes(), key -> ".LV" + vectorLabels.size());
    }

    void write(Program program, Assembly out) {
        writeConstants(program, out);
        writeVectors(out);
        writeVariables(program, out);
    }

    private void writeVectors(Assembly out) {
        for (Map.Entry<List<Long>, String> entry : vectorLabels.entrySet()) {
            out.directive(".p2align 5");
            out.label(entry.getValue());
            StringJoiner lanes = new StringJoiner(", ", ".quad ", "");
            for (long lane : entry.getKey()) {
                lanes.add("0x" + Long.toHexString(lane));
            }
            out.directive(lanes.toString());
        }
    }

    private void writeConstants(Program program, Assembly out) {
        beginSection(".section .rodata", out);
        export(NativeAbi.SOURCE_NAME, out);
        writeString(Constant.utf8(program.source().name()), out);
        for (Map.Entry<Constant, String> entry : labels.entrySet()) {
            out.directive(".p2align 3");
            out.label(entry.getValue());
            if (entry.getKey() instanceof Constant.Real real) {
                writeFloat(real, out);
            } else {
                writeString((Constant.Text) entry.getKey(), out);
            }
        }
    }

    /** The references come first and together, because they are the garbage collector's roots. */
    private static void writeVariables(Program program, Assembly out) {
        beginSection(".bss", out);
        out.label(NativeAbi.ROOTS);
        writeGlobals(program, true, out);
        out.label(ROOTS_END);
        writeGlobals(program, false, out);

        beginSection(".data", out);
        export(NativeAbi.ROOT_RANGE, out);
        out.directive(".quad " + NativeAbi.ROOTS + ", " + ROOTS_END);
    }

    private static void beginSection(String directive, Assembly out) {
        out.blankLine();
        out.directive(directive);
        out.directive(".p2align 3");
    }

    private static void export(String symbol, Assembly out) {
        out.directive(".globl " + symbol);
        out.label(symbol);
    }

    private static void writeString(Constant.Text text, Assembly out) {
        out.directive(".quad " + text.bytes().length());
        out.directive(".ascii " + Assembly.quote(text));
    }

    // In hexadecimal, since that is exact and the same in every version of Java.
    private static void writeFloat(Constant.Real real, Assembly out) {
        String bits = real.type() == Primitive.F32
                ? ".long 0x" + Integer.toHexString(Float.floatToIntBits((float) real.value()))
                : ".quad 0x" + Long.toHexString(Double.doubleToLongBits(real.value()));
        out.directive(bits + "    # " + real.value());
    }

    private static void writeGlobals(Program program, boolean references, Assembly out) {
        for (Global global : program.globals()) {
            if (global.type().isReference() == references) {
                out.label(NativeAbi.symbol(global));
                out.directive(".zero " + NativeAbi.WORD);
            }
        }
    }
}

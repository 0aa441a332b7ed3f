package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Program;
import etude.source.Listing;
import etude.target.Cpu;
import etude.target.NativeAbi;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Writes a whole program as one LLVM module. It names no target triple or data layout, so that clang supplies its own.
 */
final class ProgramWriter {
    private final Program program;
    private final ModuleTables tables;
    private final @Nullable Cpu level;

    /** The module names a {@code level} of x86-64 if it is given one. */
    ProgramWriter(Program program, @Nullable Cpu level) {
        this.level = level;
        this.program = program;
        this.tables = ModuleTables.of(program);
    }

    Listing write() {
        return write(List.of(Version.BASELINE));
    }

    /** A module for x86-64 only. */
    Listing writeBothVersions() {
        return write(List.of(Version.values()));
    }

    private Listing write(List<Version> versions) {
        // The code comes first, since it fills the tables that stand around it.
        Listing code = new Listing();
        GcEffects gcEffects = new GcEffects(program);
        for (Version version : versions) {
            tables.data().enter(version);
            for (Function function : program.functions()) {
                new FunctionWriter(function, tables, gcEffects, code).write();
            }
        }
        writeMain(versions.contains(Version.AVX2), code);
        for (String line : tables.fastPaths().definitions()) {
            code.add(line, program.entry().span());
        }
        List<String> data = tables.data().definitions();

        Listing module = new Listing();
        module.add("source_filename = "
                + LlvmSpelling.quote(Constant.utf8(program.source().name())));
        writeSection(tables.types().definitions(), module);
        writeSection(data, module);
        module.addAll(code);
        writeSection(tables.library().declarations(), module);
        writeSection(FunctionWriter.attributeGroups(level), module);
        writeSection(tables.metadata().definitions(), module);
        return module;
    }

    /** The way in from C, and the only function that is visible outside the module. */
    private void writeMain(boolean choosesVersion, Listing out) {
        out.add("");
        out.add("define void @" + NativeAbi.MAIN + "() nounwind {");
        if (choosesVersion) {
            out.add("  %flag = load i32, " + tables.library().hasAvx2());
            out.add("  %has.avx2 = icmp ne i32 %flag, 0");
            out.add("  br i1 %has.avx2, label %avx2, label %baseline");
            out.add("avx2:");
            callEntry(Version.AVX2, out);
            out.add("baseline:");
        }
        callEntry(Version.BASELINE, out);
        out.add("}");
    }

    private void callEntry(Version version, Listing out) {
        Function entry = program.entry();
        String result = tables.types().of(entry.type().result());
        tables.data().enter(version);
        out.add("  call fastcc " + result + " " + tables.data().constant(entry) + "()", entry.span());
        out.add("  ret void", entry.span());
    }

    private static void writeSection(List<String> lines, Listing out) {
        if (!lines.isEmpty()) {
            out.add("");
            lines.forEach(out::add);
        }
    }
}

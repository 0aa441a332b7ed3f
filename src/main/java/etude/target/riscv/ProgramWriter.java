package etude.target.riscv;

import etude.codegen.CodeGenerator;
import etude.codegen.CompiledFunction;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.source.Listing;
import etude.target.TargetException;
import etude.target.riscv.simulator.Rars;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Compiles a whole program to one file of assembly: start-up code, which falls into the entry function, then the other
 * functions, the run-time routines and the strings.
 *
 * <p>Callees are compiled before their callers, so that a call clobbers only the registers that the callee really
 * changes, and so that it is known how much stack the callee takes.
 */
final class ProgramWriter {
    /** More than the run-time library's own data. */
    private static final int LIBRARY_DATA_BYTES = 256;

    private final Program program;
    private final Consumer<CompiledFunction> observer;
    private final CallGraph calls;
    private final StackGuard guard;
    private final CodeGenerator generator;
    private final DataSection data = new DataSection();
    private final RuntimeDependencies dependencies = new RuntimeDependencies();
    private final Map<Function, List<Line>> code = new HashMap<>();

    ProgramWriter(Program program, Consumer<CompiledFunction> observer) {
        this.program = program;
        this.observer = observer;
        generator = new CodeGenerator(program, new RiscvMachine());
        calls = new CallGraph(program);
        guard = new StackGuard(calls);
    }

    Listing write() throws TargetException {
        calls.bottomUp().forEach(this::codeOf);
        List<Line> functions = new ArrayList<>(codeOf(program.entry()));
        for (Function function : program.functions()) {
            if (!function.equals(program.entry())) {
                functions.addAll(codeOf(function));
            }
        }
        RuntimeLibrary library = new RuntimeLibrary(dependencies.routines());
        List<Line> lines = startUp();
        lines.addAll(functions);
        lines.addAll(library.lines());

        Listing out = new Listing();
        BranchRelaxation text = new BranchRelaxation(lines);
        requireRoom("code", text.size(), Rars.TEXT_BYTES);
        text.write(out);
        writeData(library, out);
        return out;
    }

    private List<Line> codeOf(Function function) {
        return code.computeIfAbsent(function, this::compile);
    }

    private List<Line> compile(Function function) {
        CompiledFunction compiled = generator.compile(function);
        observer.accept(compiled);
        Assembly out = new Assembly(program.source());
        new FunctionWriter(compiled, plan(function, compiled), out, data, dependencies)
                .write(Assembly.labelOf(function));
        return out.lines();
    }

    private FunctionPlan plan(Function function, CompiledFunction compiled) {
        List<Function> callees = new ArrayList<>();
        for (Instruction instruction : function.instructions()) {
            Function callee = instruction.callee();
            if (callee != null) {
                callees.add(callee);
            }
        }
        boolean isEntry = function.equals(program.entry());
        int spillSlots = compiled.allocation().spillSlots();
        Frame frame = new Frame(
                compiled.function().outgoingSlots(),
                !callees.isEmpty() && !isEntry,
                spillSlots,
                compiled.function().recordSlots());
        String labelPrefix = ".L" + (code.size() + 1) + "_";
        return new FunctionPlan(labelPrefix, frame, isEntry, guard.needsTest(function, callees, frame));
    }

    // It is both the first code and the global `main`, so RARS starts here whichever of the two it looks for.
    private List<Line> startUp() {
        Assembly out = new Assembly(program.source());
        out.note("# RV32IM for RARS: java -jar rars.jar nc me FILE.s pa ARGUMENT...");
        out.note(Line.format(".text"));
        out.note(Line.format(".globl", "main"));
        out.label("main", "");
        if (dependencies.reads(RiscvMachine.COMMAND_LINE)) {
            out.note("    # The number of arguments is on top of the stack, and a pointer to each follows.");
            out.instruction("mv", RiscvMachine.COMMAND_LINE, RiscvMachine.SP);
        }
        if (dependencies.reads(RiscvMachine.STACK_LIMIT)) {
            out.note("    # Below this address the stack has overflowed.");
            out.loadConstant(RiscvMachine.STACK_LIMIT, StackGuard.LIMIT);
        }
        return out.lines();
    }

    private void writeData(RuntimeLibrary library, Listing out) throws TargetException {
        Constant.Text name = Constant.utf8(program.source().name());
        requireRoom("messages", data.size() + name.bytes().length() + LIBRARY_DATA_BYTES, Rars.DATA_BYTES);
        out.add("");
        out.add(Line.format(".data"));
        if (library.needsSourceName()) {
            DataSection.writeString(RuntimeLibrary.SOURCE_NAME, name, out);
        }
        data.write(out);
    }

    private static void requireRoom(String part, long bytes, int room) throws TargetException {
        if (bytes > room) {
            throw new TargetException("the program needs " + bytes + " bytes for its " + part
                    + ", and RARS has room for " + room + "; choose another target");
        }
    }
}

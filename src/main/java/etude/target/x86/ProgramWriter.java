package etude.target.x86;

import static java.util.Objects.requireNonNull;

import etude.codegen.CodeGenerator;
import etude.codegen.CompiledFunction;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.Register;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Program;
import etude.ir.Workers;
import etude.ir.analysis.CallGraph;
import etude.source.Listing;
import etude.target.Cpu;
import etude.target.NativeAbi;
import etude.target.SwitchLowering;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Compiles a whole program to one file of assembly.
 *
 * <p>Callees are compiled before their callers, so that a call clobbers only the registers that the callee really
 * changes. The functions still stand in the file in the program's own order. Only allocation and writing depend on earlier
 * functions, so in a large program the {@link Workers} select one function while they allocate or write another.
 */
final class ProgramWriter {
    private final Program program;
    private final Consumer<CompiledFunction> observer;
    private final CodeGenerator generator;
    private final DataSection data = new DataSection();
    private final Map<String, Listing> code = new HashMap<>();

    ProgramWriter(Program program, Cpu cpu, Consumer<CompiledFunction> observer) {
        this.program = program;
        this.observer = observer;
        generator = new CodeGenerator(program, new X86Machine(cpu));
    }

    Listing write() {
        compileFunctions();
        Assembly out = new Assembly(program.source());
        String name = Assembly.quote(Constant.utf8(program.source().name()));
        out.directive(".file " + name);
        out.directive(".file 1 " + name);
        out.directive(".text");
        for (Function function : program.functions()) {
            out.listing().addAll(requireNonNull(code.get(function.name())));
        }
        writeMain(out);
        data.write(program, out);
        out.blankLine();
        out.directive(".section .note.GNU-stack, \"\", @progbits");
        return out.listing();
    }

    private void compileFunctions() {
        Set<Function> order = new LinkedHashSet<>(new CallGraph(program).bottomUp());
        order.addAll(program.functions());
        Workers workers = program.workers();
        if (workers == null) {
            for (Function function : order) {
                write(allocate(select(function)));
            }
        } else {
            workers.pipeline(List.copyOf(order), this::select, this::allocate, this::write);
        }
    }

    private MachineFunction select(Function function) {
        SwitchLowering.run(function, new JumpTables());
        return generator.select(function);
    }

    private CompiledFunction allocate(MachineFunction function) {
        CompiledFunction compiled = generator.allocate(function);
        observer.accept(compiled);
        return compiled;
    }

    private void write(CompiledFunction compiled) {
        String name = compiled.function().name();
        Assembly out = new Assembly(program.source());
        new FunctionWriter(compiled, code.size(), out, data).write(NativeAbi.functionSymbol(name));
        code.put(name, out.listing());
    }

    /** The way in from C, which saves the registers that C expects back and the program's functions do not save. */
    private void writeMain(Assembly out) {
        List<Register> saved = X86Machine.C_CALLEE_SAVED;
        int size = new Frame(0, saved.size(), 0).size();
        out.directive(".globl " + NativeAbi.MAIN);
        out.beginFunction(NativeAbi.MAIN);
        out.at(program.entry().span());
        out.instruction("subq", "$" + size, "%rsp");
        out.directive(".cfi_adjust_cfa_offset " + size);
        for (int i = 0; i < saved.size(); i++) {
            out.instruction("movq", saved.get(i).toString(), i * NativeAbi.WORD + "(%rsp)");
            out.directive(".cfi_rel_offset " + saved.get(i) + ", " + i * NativeAbi.WORD);
        }
        out.instruction("call", NativeAbi.symbol(program.entry()));
        for (int i = 0; i < saved.size(); i++) {
            out.instruction("movq", i * NativeAbi.WORD + "(%rsp)", saved.get(i).toString());
        }
        out.instruction("addq", "$" + size, "%rsp");
        out.directive(".cfi_adjust_cfa_offset " + -size);
        out.instruction("ret");
        out.endFunction(NativeAbi.MAIN);
    }
}

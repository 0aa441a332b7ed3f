package etude.target.tm;

import static java.util.Objects.requireNonNull;

import etude.codegen.CodeGenerator;
import etude.codegen.CompiledFunction;
import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.ir.analysis.ControlFlow;
import etude.ir.build.Copier;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/**
 * Compiles a whole program, and leaves its IR as it was.
 *
 * <p>Callees are compiled before their callers, so that a call clobbers only the registers that the callee really
 * changes. The entry stands at address 0, and the functions that it can reach follow in the program's own order.
 */
final class ProgramWriter {
    private final Program program;
    private final Map<Function, CompiledFunction> compiled = new HashMap<>();
    private final Assembly out;

    private ProgramWriter(Program program, Consumer<CompiledFunction> observer) {
        this.program = program;
        out = new Assembly(program.source());
        CodeGenerator generator = new CodeGenerator(program, new TmMachine());
        for (Function function : new CallGraph(program).bottomUp()) {
            CompiledFunction code = generator.compile(copyOf(function));
            observer.accept(code);
            compiled.put(function, code);
        }
    }

    static Assembly write(Program program, Consumer<CompiledFunction> observer) {
        return new ProgramWriter(program, observer).write();
    }

    private Assembly write() {
        out.beginFunction(program.entry());
        if (compiled.values().stream().anyMatch(function -> Frame.of(function).size() > 0)) {
            out.add(
                    TmInstruction.address(TmOpcode.LD, TmMachine.STACK_POINTER, 0, 0),
                    "the stack starts at the top of memory");
        }
        writeBody(program.entry());
        for (Function function : program.functions()) {
            if (compiled.containsKey(function) && !function.equals(program.entry())) {
                out.beginFunction(function);
                writeBody(function);
            }
        }
        return out;
    }

    /** The driver has a program measured before it has it written, and both must start from the same IR. */
    private Function copyOf(Function function) {
        Function copy = new Program(program.source()).newFunction(function.name(), function.type(), function.span());
        copy.blocks().clear();
        new Copier(copy).copy(new ControlFlow(function).order());
        return copy;
    }

    private void writeBody(Function function) {
        FunctionWriter.write(requireNonNull(compiled.get(function)), out);
    }
}

package etude.target.tm;

import static java.util.Objects.requireNonNull;

import etude.codegen.CodeGenerator;
import etude.codegen.CompiledFunction;
import etude.ir.ControlFlow;
import etude.ir.Copier;
import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;

/**
 * Compiles a whole program, and leaves its IR as it was.
 *
 * <p>Callees are compiled before their callers, so that a call clobbers only the registers that the callee really
 * changes. The entry stands at address 0, and the functions that it can reach follow in the program's own order.
 */
final class ProgramWriter {
    private final Program program;
    private final Map<Function, CompiledFunction> compiled = new HashMap<>();
    private final CodeGenerator generator;
    private final Assembly out;

    private ProgramWriter(Program program) {
        this.program = program;
        generator = new CodeGenerator(program, new TmMachine());
        out = new Assembly(program.source());
    }

    static Assembly write(Program program) {
        return new ProgramWriter(program).write();
    }

    /** The functions that the entry can reach, as {@link #write} compiles them. */
    static Collection<CompiledFunction> allocate(Program program) {
        ProgramWriter writer = new ProgramWriter(program);
        writer.write();
        return writer.compiled.values();
    }

    private Assembly write() {
        boolean usesStack = false;
        for (Function function : new CallGraph(program).bottomUp()) {
            CompiledFunction result = generator.compile(copyOf(function));
            compiled.put(function, result);
            usesStack |= Frame.of(result).size() > 0;
        }
        out.beginFunction(program.entry());
        if (usesStack) {
            out.add(Cell.address(TmOpcode.LD, TmMachine.STACK_POINTER, 0, 0), "the stack starts at the top of memory");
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

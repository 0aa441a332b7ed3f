package etude.codegen;

import etude.codegen.machine.MachineFunction;
import etude.codegen.prepare.DivisionByConstants;
import etude.codegen.prepare.ReturnDuplication;
import etude.codegen.prepare.UpdateSinking;
import etude.codegen.prepare.VectorTestRemoval;
import etude.codegen.select.InstructionSelection;
import etude.ir.Function;
import etude.ir.Program;

/**
 * Code generation: translates the functions of one program from the IR to machine instructions with registers, in their
 * final order.
 *
 * <p>Any order of functions gives correct code. The code is best if callees come before their callers, because their
 * {@link Clobbers} are then known.
 */
public final class CodeGenerator {
    private final Program program;
    private final InstructionSet machine;
    private final Clobbers clobbers;

    public CodeGenerator(Program program, InstructionSet machine) {
        this.program = program;
        this.machine = machine;
        clobbers = new Clobbers(machine);
    }

    /** Compiles a function, whose IR it rewrites on the way. */
    public CompiledFunction compile(Function function) {
        return allocate(select(function));
    }

    /**
     * The first half of {@link #compile}. It may run for several functions at once, unless the target's rules ask for
     * the clobbers of a callee.
     */
    public MachineFunction select(Function function) {
        prepare(function);
        InstructionSelection selection = new InstructionSelection(function);
        return selection.run(machine.rules(selection, program, clobbers), machine.convention());
    }

    /** The second half, whose result depends on the functions that were allocated before. */
    public CompiledFunction allocate(MachineFunction selected) {
        clobbers.addToCalls(selected);
        CompiledFunction compiled = CompiledFunction.of(selected, machine);
        clobbers.note(compiled);
        return compiled;
    }

    private void prepare(Function function) {
        if (machine.alwaysHasVectors()) {
            VectorTestRemoval.run(function);
        }
        UpdateSinking.run(function);
        if (machine.dividesSlowly()) {
            DivisionByConstants.run(function);
        }
        ReturnDuplication.run(function);
    }
}

package etude.target.tm;

import etude.ir.Program;
import etude.runtime.Failure;
import etude.runtime.Run;
import etude.target.ArgumentCheck;
import java.util.List;

/** The code for a program. The compiler knows what each fault in it means, so errors read as on every other target. */
record CompiledCode(Program program, Assembly assembly) implements Executable {
    @Override
    public List<TmInstruction> instructions() {
        return assembly.instructions();
    }

    @Override
    public int instructionCount() {
        return assembly.size();
    }

    @Override
    public List<Integer> arguments(Run run) {
        return ArgumentCheck.values(program, run);
    }

    @Override
    public Failure explain(Fault fault, Simulator machine) {
        if (fault == Fault.DATA_MEMORY) {
            return Failure.of(Program.STACK_OVERFLOW_TEXT);
        }
        FailureSite site = assembly.failureAt(machine.lastAddress());
        if (site == null) {
            throw new IllegalStateException(fault.message() + " at address " + machine.lastAddress());
        }
        return site.failure(machine);
    }
}

package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which functions are pure: what they do depends on their arguments alone. A pure function may fail or never return,
 * so a call of it cannot be dropped or moved. But once one call has returned, an equal call would return the same.
 */
public final class Purity {
    private final Set<Function> pure = new HashSet<>();

    public Purity(Program program) {
        for (List<Function> component : new CallGraph(program).components()) {
            // Functions that call each other are pure unless something else in one of them is not.
            pure.addAll(component);
            if (!component.stream().allMatch(this::hasPureBody)) {
                component.forEach(pure::remove);
            }
        }
    }

    private boolean hasPureBody(Function function) {
        for (Block block : function.blocks()) {
            if (block.terminator().is(Opcode.TAIL_CALL)
                    || !block.body().stream().allMatch(this::isIdempotent)) {
                return false;
            }
        }
        return true;
    }

    public boolean isPure(Function function) {
        return pure.contains(function);
    }

    /** Like {@link etude.ir.Effect#isIdempotent}, but it also holds for a call of a pure function. */
    public boolean isIdempotent(Instruction instruction) {
        return instruction.is(Opcode.CALL)
                ? pure.contains(instruction.callee())
                : instruction.effect().isIdempotent();
    }
}

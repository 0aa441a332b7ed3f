package etude.ir.analysis;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Program;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Which functions are pure: what they do depends on their arguments alone. A pure function may fail or never return,
 * so a call of it cannot be dropped or moved. But once one call has returned, an equal call would return the same.
 */
public final class Purity {
    private final Set<Function> pure = new HashSet<>();

    public Purity(Program program) {
        Map<Function, Optional<List<Function>>> callees = program.mapFunctions(Purity::calleesIfOtherwisePure);
        for (List<Function> component : new CallGraph(program).components()) {
            // Functions that call each other are pure unless something else in one of them is not.
            pure.addAll(component);
            for (Function function : component) {
                Optional<List<Function>> called = requireNonNull(callees.get(function));
                if (called.isEmpty() || !pure.containsAll(called.get())) {
                    component.forEach(pure::remove);
                    break;
                }
            }
        }
    }

    /** The functions that a function calls, or nothing if it is impure whatever they do. */
    private static Optional<List<Function>> calleesIfOtherwisePure(Function function) {
        List<Function> callees = new ArrayList<>();
        for (Block block : function.blocks()) {
            if (block.terminator().is(Opcode.TAIL_CALL)) {
                return Optional.empty();
            }
            for (int i = 0; i < block.instructions().size() - 1; i++) {
                Instruction instruction = block.instructions().get(i);
                Function callee = instruction.callee();
                if (callee != null) {
                    callees.add(callee);
                } else if (!instruction.effect().isIdempotent()) {
                    return Optional.empty();
                }
            }
        }
        return Optional.of(callees);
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

package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Polynomial;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Predictive commoning: a value that one iteration stores and the next one loads stays in a register. The loop then no
 * longer waits for it to pass through memory. Callahan, Carr and Kennedy, "Improving Register Allocation for Subscripted
 * Variables", 1990, call it scalar replacement.
 *
 * <pre>
 * for i in 1..n { a[i] = a[i - 1] + b[i] }    =&gt;    x = a[0]; for i in 1..n { x = x + b[i]; a[i] = x }
 * </pre>
 *
 * <p>The same holds for an element that every iteration updates, as in {@code y[i] += a[j]} inside a loop over {@code j}.
 */
public final class PredictiveCommoning {
    private final InductionVariables variables;
    private final ArrayAccess store;

    private PredictiveCommoning(InductionVariables variables, ArrayAccess store) {
        this.variables = variables;
        this.store = store;
    }

    public static void run(Function function) {
        if (!ArrayLoops.mayBeIn(function)) {
            return;
        }
        ArrayLoops loops = ArrayLoops.of(function);
        for (Loop loop : loops.innermost()) {
            InductionVariables variables = InductionVariables.of(loop, loops.all());
            ArrayAccess store = variables == null || LoopGuard.isFallback(variables) ? null : onlyStore(variables);
            if (variables != null && store != null) {
                new PredictiveCommoning(variables, store).carryStoredValue();
            }
        }
        Tidy.up(function);
    }

    /** The store that every iteration makes, if nothing else in the loop can write an element. */
    private static @Nullable ArrayAccess onlyStore(InductionVariables variables) {
        List<Instruction> writers = variables.loop().instructions();
        writers.removeIf(each -> !each.is(Opcode.SET_ELEMENT) && !each.is(Opcode.SET_VECTOR) && !each.is(Opcode.CALL));
        if (writers.size() != 1 || !writers.get(0).is(Opcode.SET_ELEMENT)) {
            return null;
        }
        boolean alwaysRuns = variables.loop().ownBlocks().stream()
                .anyMatch(block ->
                        variables.runsInEveryIteration(block) && block.body().contains(writers.get(0)));
        return alwaysRuns ? ArrayAccess.of(writers.get(0), variables) : null;
    }

    private void carryStoredValue() {
        List<Instruction> loads = loadsOfPreviousStore();
        if (loads.isEmpty()) {
            return;
        }
        Block header = variables.loop().header();
        Value first = loadFirstValue();
        Value carried = header.addParameter(first.type(), "previous");
        variables.entry().edge().addArgument(first);
        variables.backEdge().addArgument(store.instruction().storedValue());
        loads.forEach(load -> load.replaceWith(carried));
        variables.loop().ownBlocks().forEach(block -> block.instructions().removeIf(Instruction::isReplaced));
    }

    /** Only those before the store: after it, an element that is the same in every iteration has its new value. */
    private List<Instruction> loadsOfPreviousStore() {
        AffineValue previous = new AffineValue(firstIndex(), store.index().step());
        List<Instruction> body = variables.loop().instructions();
        List<Instruction> loads = new ArrayList<>(body.subList(0, body.indexOf(store.instruction())));
        loads.removeIf(load -> !load.is(Opcode.GET_ELEMENT)
                || !load.operand(0).equals(store.array())
                || !previous.equals(variables.affine(load.operand(1))));
        return loads;
    }

    private Polynomial firstIndex() {
        return store.index().at(Polynomial.of(-1));
    }

    /** If the element does not exist, the loop never gets to read it, and any value will do. */
    private Value loadFirstValue() {
        LoopGuard guard = new LoopGuard(variables);
        guard.require(Opcode.BELOW, firstIndex(), Polynomial.of(guard.lengthOf(store.array())));
        Emitter emitter = guard.emitter();
        Value element = emitter.getElement(guard.hoist(store.array()), guard.valueOf(firstIndex()));
        return guard.rejoin(element, Constant.zero(element.type()));
    }
}

package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Polynomial;
import etude.ir.analysis.TripCount;
import etude.ir.build.Emitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives a loop over arrays a 32-bit counter, and computes its indices from that. HotSpot removes its own range checks,
 * unrolls and vectorizes only in such a counted loop. The new exit test is a linear-function test replacement: Muchnick,
 * "Advanced Compiler Design and Implementation", section 14.1.
 *
 * <pre>
 * for (long j = a; j &lt; b; j++) x[row + j] = 0    =&gt;    int n = min(b - a, 2^31 - 2^16), first = (int) (row + a)
 *                                                      for (int k = 0; k &lt; n; k++) x[first + k] = 0
 * </pre>
 *
 * <p>No test is needed in front. An index in bounds is equal to its low 32 bits, which depend only on the low bits of
 * what it is computed from. And a loop that reaches a new element in each iteration cannot have more iterations than the
 * longest array has elements, so a count above that can be cut down.
 */
public final class IntCounters {
    /** Above the length of every array, and so far below 2^31 that an unrolled loop's counter cannot wrap. */
    private static final long MAX_COUNT = (1L << 31) - (1L << 16);

    private final InductionVariables variables;
    private final TripCount count;
    private final Emitter preheader;
    private final InvariantValues invariants;
    private final Map<Polynomial, Value> narrowed = new HashMap<>();

    private IntCounters(InductionVariables variables, TripCount count) {
        this.variables = variables;
        this.count = count;
        preheader = new Emitter(
                variables.entry().source(), count.test().terminator().span());
        invariants = new InvariantValues(preheader, factor -> factor);
    }

    public static void run(Function function) {
        if (!ArrayLoops.mayBeIn(function)) {
            return;
        }
        ArrayLoops loops = ArrayLoops.of(function);
        for (Loop loop : loops.innermost()) {
            InductionVariables variables = InductionVariables.of(loop, loops.all());
            TripCount count = variables == null || LoopGuard.isFallback(variables) ? null : TripCount.of(variables);
            if (variables != null && count != null) {
                new IntCounters(variables, count).rewriteIfCounted();
            }
        }
    }

    private void rewriteIfCounted() {
        if (count.stride().is(1)
                && isKnownInFront(count.counter())
                && isKnownInFront(count.limit())
                && walksAnArray()) {
            Instruction jump = preheader.block().removeTerminator();
            Value counter = variables.loop().header().addParameter(Primitive.I32, "iteration");
            jump.edge(0).addArgument(Constant.i32(0));
            Value trips = tripCount();
            variables.loop().ownBlocks().forEach(block -> rewrite(block, counter, trips));
            preheader.append(jump);
        }
    }

    private boolean isKnownInFront(AffineValue value) {
        return isKnownInFront(value.start()) && isKnownInFront(value.step());
    }

    private boolean isKnownInFront(Polynomial polynomial) {
        return polynomial.terms().keySet().stream().flatMap(List::stream).noneMatch(variables::isDefinedInLoop);
    }

    private boolean walksAnArray() {
        return variables.loop().ownBlocks().stream()
                .filter(variables::runsInEveryIteration)
                .flatMap(block -> block.body().stream())
                .filter(ArrayAccess::isAccess)
                .map(access -> variables.affine(access.operand(1)))
                .anyMatch(index -> index != null && index.step().isConstant() && !index.isInvariant());
    }

    /** How often the loop's test passes, or {@link #MAX_COUNT} if that is less. */
    private Value tripCount() {
        Value limit = invariants.of(count.limit());
        Value distance = invariants.of(count.distance());
        Value isShort = preheader.binary(Opcode.BELOW, distance, MAX_COUNT);
        if (!count.isStrict()) {
            // Every counter is at most the largest number, so such a test never fails.
            Value canEnd = preheader.binary(Opcode.NE, limit, count.goesUp() ? Long.MAX_VALUE : Long.MIN_VALUE);
            isShort = preheader.binary(Opcode.AND, isShort, canEnd);
        }
        Value exact = preheader.binary(Opcode.ADD, preheader.convert(distance, Primitive.I32), 1);
        Value trips = preheader.select(isShort, exact, Constant.i32((int) MAX_COUNT));
        Value runs = preheader.binary(
                count.comparison(), invariants.of(count.counter().start()), limit);
        return preheader.select(runs, trips, Constant.i32(0));
    }

    private void rewrite(Block block, Value counter, Value trips) {
        Emitter emitter = new Emitter(block, block.terminator().span());
        for (Instruction instruction : block.takeInstructions()) {
            emitter.at(instruction.span());
            AffineValue index = ArrayAccess.isAccess(instruction) ? variables.affine(instruction.operand(1)) : null;
            if (index != null && !index.isInvariant() && isKnownInFront(index)) {
                instruction.setOperand(1, emitter.convert(narrowIndex(index, counter, emitter), Primitive.I64));
            } else if (block.equals(count.test()) && instruction.is(Opcode.BRANCH)) {
                Opcode comparison = variables.isExit(instruction.edge(0)) ? Opcode.GE : Opcode.LT;
                instruction.setOperand(0, emitter.binary(comparison, counter, trips));
            }
            if (instruction.edges().contains(variables.backEdge())) {
                variables.backEdge().addArgument(emitter.binary(Opcode.ADD, counter, 1));
            }
            emitter.append(instruction);
        }
    }

    // HotSpot recognizes the form invariant + step * counter + constant.
    private Value narrowIndex(AffineValue index, Value counter, Emitter emitter) {
        Value offset = emitter.binary(Opcode.MUL, counter, narrow(index.step()));
        Value sum = emitter.binary(Opcode.ADD, narrow(index.start().withoutConstant()), offset);
        return emitter.binary(Opcode.ADD, sum, Constant.i32((int) index.start().constant()));
    }

    private Value narrow(Polynomial invariant) {
        if (invariant.isConstant()) {
            return Constant.i32((int) invariant.constant());
        }
        return narrowed.computeIfAbsent(invariant, key -> preheader.convert(invariants.of(key), Primitive.I32));
    }
}

package etude.opt.loop;

import etude.ir.Block;
import etude.ir.BranchHint;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.AffineValue;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.InductionVariables;
import etude.ir.analysis.Polynomial;
import etude.ir.analysis.TripCount;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the tests in front of a loop that decide whether a faster version of it may run. If a test fails, the original
 * loop runs from its start. After the last test, the {@link #emitter} is where the faster version begins.
 *
 * <p>Iteration counts and steps are held below 2^31, as the lengths of arrays are. Their products then stay below 2^62,
 * so the arithmetic of the tests cannot wrap unnoticed.
 */
final class LoopGuard {
    static final long LIMIT = 1L << 31;

    private final InductionVariables variables;
    private final Emitter emitter;
    private final Block fallback;
    private final List<Value> initialValues;
    private final Map<Value, Value> hoisted = new HashMap<>();
    private final InvariantValues polynomials;

    /** Takes the place of the jump at the end of the loop's preheader. */
    LoopGuard(InductionVariables variables) {
        this.variables = variables;
        Block preheader = variables.entry().source();
        Instruction jump = preheader.removeTerminator();
        initialValues = jump.edge(0).arguments();
        fallback = preheader.function().newBlock("fallback");
        fallback.instructions().add(jump);
        emitter = new Emitter(preheader, variables.loop().header().terminator().span());
        polynomials = new InvariantValues(emitter, this::hoist);
    }

    /** Whether a loop runs only when the tests of an earlier guard have failed. Such a loop is not worth improving. */
    static boolean isFallback(InductionVariables variables) {
        List<ControlFlow.Incoming> entries =
                variables.loops().flow().incoming(variables.entry().source());
        return !entries.isEmpty() && entries.stream().allMatch(LoopGuard::isUnlikely);
    }

    private static boolean isUnlikely(ControlFlow.Incoming incoming) {
        Instruction branch = incoming.source().terminator();
        return branch.hint() != null && incoming.edge().equals(branch.edge(branch.hint() == BranchHint.LIKELY ? 1 : 0));
    }

    Emitter emitter() {
        return emitter;
    }

    /** What the header's parameters start with. */
    List<Value> initialValues() {
        return initialValues;
    }

    /**
     * Leads both outcomes of the tests into the original loop. Returns a value that is {@code ifPassed} if they all
     * passed, and else {@code otherwise}.
     */
    Value rejoin(Value ifPassed, Value otherwise) {
        Block join = emitter.function().newBlock("preheader");
        join.instructions().add(fallback.removeTerminator());
        emitter.jump(new Edge(join, List.of(ifPassed)));
        new Emitter(fallback, emitter.span()).jump(new Edge(join, List.of(otherwise)));
        return join.addParameter(ifPassed.type(), "");
    }

    void require(Value condition) {
        Block passed = emitter.function().newBlock("guard");
        emitter.likelyBranch(condition, new Edge(passed), new Edge(fallback));
        emitter.enter(passed);
    }

    void require(Opcode comparison, Polynomial left, Polynomial right) {
        require(emitter.binary(comparison, valueOf(left), valueOf(right)));
    }

    /** Requires that the counter passes its test at least once, and returns how many times it does so in a row. */
    Polynomial requireTripCount(TripCount count) {
        Polynomial stride = count.stride();
        require(count.comparison(), count.counter().start(), count.limit());
        require(Opcode.BELOW, count.distance(), Polynomial.of(LIMIT));
        if (!stride.is(1) || !count.isStrict()) {
            // Otherwise the step that should end the loop could wrap around, and pass the test again.
            require(Opcode.BELOW, stride.plus(-1), Polynomial.of(LIMIT));
            long farthest = count.goesUp() ? Long.MAX_VALUE - LIMIT : Long.MIN_VALUE + LIMIT;
            require(count.goesUp() ? Opcode.LE : Opcode.GE, count.limit(), Polynomial.of(farthest));
        }
        Polynomial steps = stride.is(1)
                ? count.distance()
                : Polynomial.of(emitter.binary(Opcode.DIV, valueOf(count.distance()), valueOf(stride)));
        return steps.plus(1);
    }

    /**
     * Requires that an index, plus any offset from 0 to {@code spread}, is in bounds in the iterations 0 to {@code last}.
     * An affine index only rises or only falls, so it is enough to test its two ends. The test of the lower end does
     * not mention the array, so arrays with the same index share it.
     */
    void requireInBounds(AffineValue index, long spread, Polynomial last, Value length) {
        Polynomial step = index.step();
        Polynomial bound = Polynomial.of(length);
        require(Opcode.GE, bound, Polynomial.ZERO);
        require(Opcode.BELOW, step.plus(LIMIT), Polynomial.of(2 * LIMIT));
        if (!step.isConstant() || step.constant() >= 0) {
            require(Opcode.GE, index.start(), Polynomial.ZERO);
            require(Opcode.BELOW, index.at(last).plus(spread), bound);
        }
        if (!step.isConstant() || step.constant() < 0) {
            require(Opcode.BELOW, index.start().plus(spread), bound);
            require(Opcode.GE, index.at(last), Polynomial.ZERO);
        }
    }

    Value lengthOf(Value array) {
        Value invariant = hoist(array);
        require(emitter.binary(Opcode.NE, invariant, Constant.zero(array.type())));
        return emitter.length(invariant);
    }

    /** An invariant as a value that exists in front of the loop. One that the loop computes is computed here too. */
    Value hoist(Value invariant) {
        if (!variables.isDefinedInLoop(invariant)) {
            return invariant;
        }
        Value copy = hoisted.get(invariant);
        if (copy == null) {
            copy = copyOf((Instruction) invariant);
            hoisted.put(invariant, copy);
        }
        return copy;
    }

    private Value copyOf(Instruction instruction) {
        if (instruction.is(Opcode.LENGTH)) {
            return lengthOf(instruction.operand(0));
        }
        List<Value> operands = new ArrayList<>(instruction.operands());
        operands.replaceAll(this::hoist);
        return emitter.emit(instruction.operation(), operands);
    }

    /** Computes a polynomial of invariants. */
    Value valueOf(Polynomial polynomial) {
        return polynomials.of(polynomial);
    }
}

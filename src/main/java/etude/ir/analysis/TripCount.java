package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Opcode;
import org.jspecify.annotations.Nullable;

/**
 * The test that bounds the trip count of a loop, which is its number of iterations: the loop goes on only while
 * {@code counter COMPARISON limit}. It may have other exits too.
 *
 * @param test the block that ends with the test, and that every complete iteration runs
 * @param comparison {@code LT} or {@code LE} for a counter that goes up, and {@code GT} or {@code GE} for one that goes
 *     down. The number of iterations follows only if the step has that direction and the counter does not wrap.
 */
public record TripCount(Block test, AffineValue counter, Opcode comparison, Polynomial limit) {
    /** The first such test of a loop, or null if it has none. */
    public static @Nullable TripCount of(InductionVariables variables) {
        for (Block block : variables.loop().ownBlocks()) {
            TripCount count = variables.runsInEveryIteration(block) ? at(block, variables) : null;
            if (count != null) {
                return count;
            }
        }
        return null;
    }

    private static @Nullable TripCount at(Block block, InductionVariables variables) {
        Instruction branch = block.terminator();
        if (!branch.is(Opcode.BRANCH)
                || variables.isExit(branch.edge(0)) == variables.isExit(branch.edge(1))
                || !(branch.operand(0) instanceof Instruction test)
                || !test.opcode().isComparison()
                || test.is(Opcode.BELOW)) {
            return null;
        }
        AffineValue left = variables.affine(test.operand(0));
        AffineValue right = variables.affine(test.operand(1));
        if (left == null || right == null || left.isInvariant() == right.isInvariant()) {
            return null;
        }
        Opcode stays = variables.isExit(branch.edge(0)) ? test.opcode().negated() : test.opcode();
        return right.isInvariant()
                ? directed(block, left, stays, right.start())
                : directed(block, right, stays.mirrored(), left.start());
    }

    // A counter that starts below its limit and steps by 1 cannot miss it, so there != is the same as <.
    private static @Nullable TripCount directed(Block block, AffineValue counter, Opcode stays, Polynomial limit) {
        Opcode comparison = stays;
        if (stays == Opcode.NE && (counter.step().is(1) || counter.step().is(-1))) {
            comparison = counter.step().is(1) ? Opcode.LT : Opcode.GT;
        }
        if (comparison == Opcode.EQ || comparison == Opcode.NE) {
            return null;
        }
        TripCount count = new TripCount(block, counter, comparison, limit);
        return count.stride().isConstant() && count.stride().constant() <= 0 ? null : count;
    }

    public boolean goesUp() {
        return comparison == Opcode.LT || comparison == Opcode.LE;
    }

    public boolean isStrict() {
        return comparison == Opcode.LT || comparison == Opcode.GT;
    }

    /** How much nearer to its limit the counter comes in each iteration. */
    public Polynomial stride() {
        return counter.step().times(goesUp() ? 1 : -1);
    }

    /** How far the counter can move from its start and still pass the test. */
    public Polynomial distance() {
        return limit.minus(counter.start()).times(goesUp() ? 1 : -1).plus(isStrict() ? -1 : 0);
    }
}

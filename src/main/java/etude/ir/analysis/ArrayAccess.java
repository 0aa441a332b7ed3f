package etude.ir.analysis;

import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;
import org.jspecify.annotations.Nullable;

/**
 * A load or a store in a loop whose array is invariant and whose index is affine, and the dependence test between two
 * of them. Kennedy and Allen, "Optimizing Compilers for Modern Architectures", 2001, chapter 3.
 */
public record ArrayAccess(Instruction instruction, AffineValue index) {
    public static boolean isAccess(Instruction instruction) {
        return instruction.is(Opcode.GET_ELEMENT)
                || instruction.is(Opcode.SET_ELEMENT)
                || instruction.is(Opcode.GET_BYTE);
    }

    /** The description of an access, or null if its array changes or its index is not affine. */
    public static @Nullable ArrayAccess of(Instruction access, InductionVariables variables) {
        AffineValue index = variables.affine(access.operand(1));
        return index != null && variables.isInvariant(access.operand(0)) ? new ArrayAccess(access, index) : null;
    }

    public Value array() {
        return instruction.operand(0);
    }

    public boolean isStore() {
        return instruction.is(Opcode.SET_ELEMENT);
    }

    /** Whether consecutive iterations reach neighbouring elements, upward or downward. */
    public boolean isConsecutive() {
        return index.step().is(1) || index.step().is(-1);
    }

    /** Whether consecutive iterations reach elements that are neither the same nor known to be neighbours. */
    public boolean isStrided() {
        return !isConsecutive() && !index.isInvariant();
    }

    /**
     * Whether the order of the two may matter. Arrays never overlap in part, so two are either the same or apart. Two
     * allocations are apart even if unification has put them into one class.
     */
    public boolean mayDependOn(ArrayAccess other, PointsToAnalysis pointsTo) {
        boolean areApart = !pointsTo.mayAlias(array(), other.array())
                || (isAllocation(array()) && isAllocation(other.array()) && !array().equals(other.array()));
        return (isStore() || other.isStore()) && !areApart;
    }

    private static boolean isAllocation(Value array) {
        return array instanceof Instruction instruction && instruction.is(Opcode.NEW_ARRAY);
    }

    /**
     * The dependence distance: how many iterations after {@code other} this access reaches the same index. It is known
     * if both have the step 1 or both -1, and null otherwise.
     */
    public @Nullable Polynomial distanceFrom(ArrayAccess other) {
        Polynomial step = index.step();
        return isConsecutive() && step.equals(other.index.step())
                ? other.index.start().minus(index.start()).times(step)
                : null;
    }
}

package etude.codegen.regalloc;

import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The unit of allocation: segments of live ranges that all get the same register, or are all spilled. They belong to
 * one value, or to several coalesced values that are never live at the same time.
 */
final class Bundle {
    /** The spill weight of a bundle so short that spilling it would free no register. */
    private static final double TOO_SHORT_TO_SPILL = 1e100;

    /** The spill weight of a temporary, per point, so that one which spans both halves of its instruction wins. */
    private static final double UNSPILLABLE = 1e200;

    /** Sorted by program point. */
    final List<Segment> segments;

    /** Sorted by program point. */
    final List<Use> uses;

    final RegisterClass registerClass;

    /** The number of points. */
    final int length;

    /** The spill weight: the cost of spilling the bundle, divided by the length for which that frees a register. */
    final double weight;

    /** Whether it holds a spilled value for just one instruction, and so must get a register. */
    final boolean isTemporary;

    /** The bundle, as the coalescer made it, from which this one was split. It is this one if there was no split. */
    final Bundle original;

    /** How many splits lead from the original bundle to this one. */
    final int splitDepth;

    /** The register that the splitter had in mind when it made this bundle. */
    @Nullable
    Register hint;

    @Nullable
    Register register;

    int evictions;

    /** For an original bundle, whether any part of it has been spilled. */
    boolean isSpilled;

    private Bundle(
            List<Segment> segments,
            List<Use> uses,
            RegisterClass registerClass,
            @Nullable Bundle parent,
            boolean isTemporary) {
        this.segments = segments;
        this.uses = uses;
        this.registerClass = registerClass;
        this.isTemporary = isTemporary;
        original = parent == null ? this : parent.original;
        splitDepth = parent == null ? 0 : parent.splitDepth + 1;
        hint = parent == null ? null : parent.hint;
        int points = 0;
        for (Segment segment : segments) {
            points += segment.to() - segment.from();
        }
        length = points;
        weight = isTemporary ? UNSPILLABLE * length : spillWeight(uses, length);
        for (Use use : uses) {
            use.bundle = this;
        }
    }

    static Bundle of(List<Segment> segments, List<Use> uses, RegisterClass registerClass) {
        return new Bundle(segments, uses, registerClass, null, false);
    }

    Bundle part(List<Segment> segments, List<Use> uses) {
        return new Bundle(segments, uses, registerClass, this, false);
    }

    Bundle temporary(Segment segment, List<Use> uses) {
        return new Bundle(List.of(segment), uses, registerClass, this, true);
    }

    private static double spillWeight(List<Use> uses, int length) {
        if (length <= ProgramPoints.PER_INSTRUCTION) {
            for (Use use : uses) {
                if (use.needsRegister) {
                    return TOO_SHORT_TO_SPILL;
                }
            }
        }
        return Use.totalCost(uses) / (length + ProgramPoints.PER_INSTRUCTION);
    }

    int from() {
        return segments.get(0).from();
    }

    int to() {
        return segments.get(segments.size() - 1).to();
    }

    /** Whether its values are vectors. No move connects a vector with a scalar, so no bundle has both. */
    boolean holdsVectors() {
        LiveRange member =
                segments.isEmpty() ? uses.get(0).range : segments.get(0).range();
        return member.value.type().isVector();
    }
}

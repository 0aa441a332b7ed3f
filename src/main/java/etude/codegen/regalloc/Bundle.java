package etude.codegen.regalloc;

import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Segments, of one value or of several that are never live together, that all get the same register or none. */
final class Bundle {
    /** The weight of a bundle so short that spilling it would free no register. */
    private static final double FUTILE = 1e100;

    /** The weight of a temporary, for each of its points. One that needs both halves of an instruction goes first. */
    private static final double UNSPILLABLE = 1e200;

    /** In order. */
    final List<Segment> segments;

    /** In order. */
    final List<Use> uses;

    final RegisterClass registerClass;

    /** The number of points. */
    final int length;

    /** The cost of spilling the bundle, for each point at which that would free a register. */
    final double weight;

    /** Whether it holds a spilled value for just one instruction, and so must get a register. */
    final boolean isTemporary;

    /** The bundle that the coalescer made and that this one is, or was cut from. */
    final Bundle origin;

    /** How many cuts lie between the origin and this bundle. */
    final int generation;

    /** The register for which it was cut. */
    @Nullable
    Register hint;

    @Nullable
    Register register;

    int evictions;

    /** For an origin, whether any part of it has been spilled. */
    boolean needsHome;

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
        origin = parent == null ? this : parent.origin;
        generation = parent == null ? 0 : parent.generation + 1;
        hint = parent == null ? null : parent.hint;
        int points = 0;
        for (Segment segment : segments) {
            points += segment.to() - segment.from();
        }
        length = points;
        weight = isTemporary ? UNSPILLABLE * length : weigh(uses, length);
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

    private static double weigh(List<Use> uses, int length) {
        if (length <= ProgramPoints.PER_INSTRUCTION) {
            for (Use use : uses) {
                if (use.needsRegister) {
                    return FUTILE;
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
}

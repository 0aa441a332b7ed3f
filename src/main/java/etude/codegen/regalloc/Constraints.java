package etude.codegen.regalloc;

import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Operand.Role;
import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import java.util.ArrayList;
import java.util.List;

/**
 * Collects what the instructions of a function require of the allocator: uses, affinities and reserved registers.
 *
 * <p>A fixed operand, which textbooks call precoloured, does not force its value into that register. The register is
 * reserved for the instruction, and a move next to the instruction copies the value in or out. A tied input is likewise
 * copied to the location of its result. If the allocator follows the hint, the move disappears. So constraints never
 * contradict each other, however often and wherever a value is used.
 */
final class Constraints {
    /** Two values that a move connects unless they get the same location. */
    record Affinity(LiveRange source, LiveRange target, double weight) implements Comparable<Affinity> {
        /** The heaviest comes first, then the latest, so that a chain of operations grows back from its result. */
        @Override
        public int compareTo(Affinity other) {
            int order = Double.compare(other.weight, weight);
            order = order != 0 ? order : Integer.compare(other.target.start, target.start);
            return order != 0 ? order : Integer.compare(other.source.start, source.start);
        }
    }

    /** At equal frequency an affinity along an edge goes first, so that a loop variable keeps one register. */
    private static final double EDGE_BONUS = 2;

    private final ProgramPoints points;
    private final InterferenceMatrix interference;
    private final ArrayList<LiveRange> ranges = new ArrayList<>();
    private final ArrayList<Affinity> affinities = new ArrayList<>();

    Constraints(MachineFunction function, ProgramPoints points, InterferenceMatrix interference) {
        this.points = points;
        this.interference = interference;
        for (VirtualRegister value : function.registers()) {
            ranges.add(new LiveRange(value));
        }
        for (MachineBlock block : function.blocks()) {
            read(block);
        }
    }

    /** The range of each virtual register, by its id. */
    List<LiveRange> ranges() {
        return ranges;
    }

    List<Affinity> affinities() {
        return affinities;
    }

    /** The point at which an operand's value must be available, given the gap before its instruction. */
    static int pointOf(Operand operand, int gap) {
        if (operand.constraint() == Constraint.FIXED || operand.constraint() == Constraint.TIED) {
            return operand.isDefinition() ? ProgramPoints.nextGap(gap) : gap;
        }
        return operand.role() == Role.USE ? ProgramPoints.early(gap) : ProgramPoints.late(gap);
    }

    private void read(MachineBlock block) {
        int gap = points.start(block);
        for (VirtualRegister parameter : block.parameters()) {
            rangeOf(parameter).start = gap;
        }
        for (MachineInstruction instruction : block.instructions()) {
            interference.reserve(instruction.clobbers().bits(), ProgramPoints.late(gap));
            for (Operand operand : instruction.operands()) {
                read(operand, gap, block.frequency());
            }
            gap = ProgramPoints.nextGap(gap);
        }
        for (int i = 0; i < block.arguments().size(); i++) {
            MachineBlock target = block.successors().get(0);
            Use argument = rangeOf(block.arguments().get(i)).addUse(points.last(block), false);
            addAffinity(argument, target.parameters().get(i), points.start(target), EDGE_BONUS * block.frequency());
        }
    }

    private void read(Operand operand, int gap, double frequency) {
        LiveRange range = rangeOf(operand.value());
        Use use = range.addUse(pointOf(operand, gap), operand.isDefinition());
        use.needsRegister = operand.constraint() == Constraint.REGISTER;
        use.cost = isFreeWhenSpilled(operand) ? 0 : frequency;
        if (operand.isDefinition()) {
            range.start = operand.role() == Role.EARLY_DEF ? ProgramPoints.early(gap) : use.point;
            range.fixedDefinition = operand.fixed();
        }
        if (operand.fixed() instanceof Register register) {
            interference.reserve(
                    register.bit(), operand.isDefinition() ? ProgramPoints.late(gap) : ProgramPoints.early(gap));
            use.fixedRegister = register;
            use.saving = frequency;
        }
        Operand result = operand.partner();
        if (result != null) {
            addAffinity(use, result.value(), pointOf(result, gap), frequency);
        }
    }

    private static boolean isFreeWhenSpilled(Operand operand) {
        if (operand.isDefinition()) {
            return operand.value().constant() != null || operand.fixed() instanceof StackSlot;
        }
        return operand.constraint() == Constraint.COLD;
    }

    private void addAffinity(Use source, VirtualRegister value, int point, double weight) {
        if (source.range.start == LiveRange.UNDEFINED && !source.needsRegister) {
            return;
        }
        Use target = rangeOf(value).addUse(point, true);
        source.partner = target;
        target.partner = source;
        source.saving = weight;
        target.saving = weight;
        affinities.add(new Affinity(source.range, target.range, weight));
    }

    private LiveRange rangeOf(VirtualRegister value) {
        return ranges.get(value.id());
    }
}

package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Register;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.regalloc.LiveRange.Tenancy;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Reads off the location of each operand, and finds every place where a value has to move: into and out of fixed and
 * tied operands, from an argument to its parameter, where a range was cut, and on edges whose two ends disagree.
 */
final class Resolver {
    private final ProgramPoints points;
    private final List<LiveRange> ranges;
    private final Allocation allocation;
    private final List<Transfer> transfers = new ArrayList<>();

    Resolver(ProgramPoints points, List<LiveRange> ranges, Allocation allocation) {
        this.points = points;
        this.ranges = ranges;
        this.allocation = allocation;
    }

    List<Transfer> resolve() {
        for (LiveRange range : ranges) {
            Collections.sort(range.tenancies);
            if (range.moves()) {
                resolveCuts(range);
                resolveEdges(range);
            }
        }
        for (MachineBlock block : points.blocks()) {
            int gap = points.start(block);
            for (MachineInstruction instruction : block.instructions()) {
                for (Operand operand : instruction.operands()) {
                    resolveOperand(operand, gap);
                }
                gap = ProgramPoints.nextGap(gap);
            }
            resolveParameters(block);
        }
        return transfers;
    }

    private void resolveOperand(Operand operand, int gap) {
        LiveRange range = rangeOf(operand.value());
        Location location = locationOf(operand, gap);
        allocation.place(operand, location);
        if (operand.constraint() != Constraint.FIXED && operand.constraint() != Constraint.TIED) {
            return;
        }
        if (!operand.isDefinition()) {
            transfer(ProgramPoints.early(gap), range, range.locationAt(gap), location);
        } else if (range.isRead()) {
            transfer(range.start, range, location, range.locationAt(range.start));
        }
    }

    private Location locationOf(Operand operand, int gap) {
        return switch (operand.constraint()) {
            case FIXED -> requireNonNull(operand.fixed());
            case TIED -> locationOf(requireNonNull(operand.partner()), gap);
            case REGISTER, ANY, COLD -> rangeOf(operand.value()).locationAt(Constraints.pointOf(operand, gap));
        };
    }

    private void resolveParameters(MachineBlock block) {
        for (int i = 0; i < block.parameters().size(); i++) {
            LiveRange parameter = rangeOf(block.parameters().get(i));
            if (!parameter.isRead()) {
                continue;
            }
            Location location = parameter.locationAt(parameter.start);
            allocation.placeParameter(parameter.value, location);
            for (MachineBlock predecessor : block.predecessors()) {
                LiveRange argument = rangeOf(predecessor.arguments().get(i));
                transferOnEdge(predecessor, block, argument, location);
            }
        }
    }

    private void resolveCuts(LiveRange range) {
        for (Tenancy tenancy : range.tenancies) {
            int from = tenancy.from();
            Location source = null;
            if (from != range.start && !points.isBoundary(from)) {
                source = range.locationAt(from - 1);
                transfer(from, range, source, tenancy.register());
            }
            int to = tenancy.to();
            if (points.isBoundary(to) || !range.isLiveAt(to) || range.locationAt(to) instanceof Register) {
                continue;
            }
            boolean cameFromHome = source != null && !(source instanceof Register);
            if (!cameFromHome || points.blockAt(from) != points.blockAt(to)) {
                // A temporary may end between the halves of its instruction. Then the store goes before it.
                int point = to == ProgramPoints.late(to) ? ProgramPoints.early(to) : to;
                transfer(point, range, range.locationAt(point - 1), range.locationAt(to));
            }
        }
    }

    private void resolveEdges(LiveRange range) {
        for (Segment segment : range.segments) {
            int point = segment.from();
            while (point < segment.to()) {
                MachineBlock block = points.blockAt(point);
                if (point == points.start(block) && point != range.start) {
                    for (MachineBlock predecessor : block.predecessors()) {
                        transferOnEdge(predecessor, block, range, range.locationAt(point));
                    }
                }
                point = points.end(block);
            }
        }
    }

    private void transferOnEdge(MachineBlock source, MachineBlock target, LiveRange range, Location to) {
        int point = source.successors().size() == 1 ? points.last(source) : points.start(target);
        transfer(point, range, range.locationAt(points.last(source)), to);
    }

    private void transfer(int point, LiveRange range, Location from, Location to) {
        if (!from.equals(to)) {
            transfers.add(new Transfer(point, range, from, to));
        }
    }

    private LiveRange rangeOf(VirtualRegister value) {
        return ranges.get(value.id());
    }
}

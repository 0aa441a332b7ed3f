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
import etude.codegen.regalloc.LiveRange.Assignment;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * Records the location of each operand, and finds every move that is needed: into and out of fixed and tied operands,
 * the spills and reloads where a live range was split, and the moves on edges whose two ends disagree about a location.
 * A reload is a load of a spilled value back into a register.
 *
 * <p>This is also where SSA destruction happens. A block parameter is a phi function, and it is replaced by a move on
 * each incoming edge, from the argument to the parameter. Textbooks usually do that before register allocation. Here it
 * comes afterwards, when coalescing has already given most arguments the location of their parameter.
 */
final class MoveResolver {
    private final ProgramPoints points;
    private final List<LiveRange> ranges;
    private final Allocation allocation;
    private final ArrayList<PendingMove> pending = new ArrayList<>();

    MoveResolver(ProgramPoints points, List<LiveRange> ranges, Allocation allocation) {
        this.points = points;
        this.ranges = ranges;
        this.allocation = allocation;
    }

    List<PendingMove> resolve() {
        for (LiveRange range : ranges) {
            Collections.sort(range.assignments);
            if (range.changesLocation()) {
                resolveSplits(range);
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
        return pending;
    }

    private void resolveOperand(Operand operand, int gap) {
        LiveRange range = rangeOf(operand.value());
        Location location = locationOf(operand, gap);
        allocation.place(operand, location);
        if (operand.constraint() != Constraint.FIXED && operand.constraint() != Constraint.TIED) {
            return;
        }
        if (!operand.isDefinition()) {
            addMove(ProgramPoints.early(gap), range, range.locationAt(gap), location);
        } else if (range.isRead()) {
            addMove(range.start, range, location, range.locationAt(range.start));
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
                addMoveOnEdge(predecessor, block, argument, location);
            }
        }
    }

    private void resolveSplits(LiveRange range) {
        for (Assignment assignment : range.assignments) {
            int from = assignment.from();
            Location source = null;
            if (from != range.start && !points.isBoundary(from)) {
                source = range.locationAt(from - 1);
                addMove(from, range, source, assignment.register());
            }
            int to = assignment.to();
            if (points.isBoundary(to) || !range.isLiveAt(to) || range.locationAt(to) instanceof Register) {
                continue;
            }
            boolean wasReloaded = source != null && !(source instanceof Register);
            if (!wasReloaded || points.blockAt(from) != points.blockAt(to)) {
                // A temporary may end between the halves of its instruction. Then the store goes before it.
                int point = to == ProgramPoints.late(to) ? ProgramPoints.early(to) : to;
                addMove(point, range, range.locationAt(point - 1), range.locationAt(to));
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
                        addMoveOnEdge(predecessor, block, range, range.locationAt(point));
                    }
                }
                point = points.end(block);
            }
        }
    }

    private void addMoveOnEdge(MachineBlock source, MachineBlock target, LiveRange range, Location to) {
        int point = source.successors().size() == 1 ? points.last(source) : points.start(target);
        addMove(point, range, range.locationAt(points.last(source)), to);
    }

    private void addMove(int point, LiveRange range, Location from, Location to) {
        if (!from.equals(to)) {
            pending.add(new PendingMove(point, range, from, to));
        }
    }

    private LiveRange rangeOf(VirtualRegister value) {
        return ranges.get(value.id());
    }
}

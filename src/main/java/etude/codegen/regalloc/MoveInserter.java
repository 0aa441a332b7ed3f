package etude.codegen.regalloc;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Turns the pending moves at each point into a sequence of moves that the machine can execute.
 *
 * <p>A cycle of moves needs a scratch location, and a move from memory to memory needs a scratch register. Both use a
 * register that is free at that point. If there is none, the cycle goes through a stack slot, and the move saves a
 * register, uses it and restores it. This is called register scavenging.
 */
final class MoveInserter {
    private final Machine machine;
    private final ProgramPoints points;
    private final InterferenceMatrix interference;
    private final Allocation allocation;
    private @Nullable StackSlot cycleSlot;
    private @Nullable StackSlot scavengingSlot;

    /** The registers that hold a live value at the current point. */
    private long busy;

    MoveInserter(Machine machine, ProgramPoints points, InterferenceMatrix interference, Allocation allocation) {
        this.machine = machine;
        this.points = points;
        this.interference = interference;
        this.allocation = allocation;
    }

    void insert(List<PendingMove> pending) {
        Collections.sort(pending);
        int first = 0;
        while (first < pending.size()) {
            int point = pending.get(first).point();
            int next = first + 1;
            while (next < pending.size() && pending.get(next).point() == point) {
                next++;
            }
            MachineInstruction instruction = points.instructionAt(point);
            List<Move> sequence = new ArrayList<>(allocation.movesBefore(instruction));
            for (RegisterClass registerClass : RegisterClass.values()) {
                append(movesOf(pending.subList(first, next), registerClass), registerClass, point, sequence);
            }
            allocation.setMovesBefore(instruction, sequence);
            first = next;
        }
    }

    private static List<Move> movesOf(List<PendingMove> pending, RegisterClass registerClass) {
        List<Move> moves = new ArrayList<>();
        for (PendingMove move : pending) {
            VirtualRegister value = move.range().value;
            if (value.registerClass() == registerClass) {
                moves.add(new Move(move.from(), move.to(), value.type()));
            }
        }
        return moves;
    }

    private void append(List<Move> moves, RegisterClass registerClass, int point, List<Move> sequence) {
        boolean isEdge = point == ProgramPoints.late(point);
        busy = interference.takenAt(
                isEdge ? points.start(points.blockAt(point).successors().get(0)) : point);
        for (Move move : moves) {
            busy |= move.from() instanceof Register register ? register.bit() : 0;
        }
        List<Register> registers = machine.registers(registerClass);
        for (Move move : moves.size() <= 1 ? moves : ParallelMove.sequence(moves, () -> scratch(registers))) {
            if (isDirect(move)) {
                sequence.add(move);
            } else {
                appendThroughRegister(move, registers, sequence);
            }
        }
    }

    private Location scratch(List<Register> registers) {
        Register free = RegisterAssigner.firstOutside(busy, registers);
        if (free != null) {
            busy |= free.bit();
            return free;
        }
        if (cycleSlot == null) {
            cycleSlot = allocation.newSpillSlot();
        }
        return cycleSlot;
    }

    private boolean isDirect(Move move) {
        return move.from() instanceof Register
                || move.to() instanceof Register
                || (move.from() instanceof Literal literal && machine.canStore(literal.constant()));
    }

    private void appendThroughRegister(Move move, List<Register> registers, List<Move> sequence) {
        Register free = RegisterAssigner.firstOutside(busy, registers);
        if (free != null) {
            appendThrough(free, move, sequence);
            return;
        }
        if (scavengingSlot == null) {
            scavengingSlot = allocation.newSpillSlot();
        }
        Register scavenged = registers.get(0);
        Type whole = scavenged.registerClass().widestType();
        sequence.add(new Move(scavenged, scavengingSlot, whole));
        appendThrough(scavenged, move, sequence);
        sequence.add(new Move(scavengingSlot, scavenged, whole));
    }

    private static void appendThrough(Register register, Move move, List<Move> sequence) {
        sequence.add(new Move(move.from(), register, move.type()));
        sequence.add(new Move(register, move.to(), move.type()));
    }
}

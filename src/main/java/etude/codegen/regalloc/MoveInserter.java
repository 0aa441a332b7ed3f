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
 * Turns the transfers at each point into a sequence of moves that the machine can make.
 *
 * <p>A cycle needs a spare location, and a move from memory to memory needs a register. Both take a register that is
 * free at that point. If there is none, the cycle goes through a stack slot, and the move borrows a register and
 * restores it.
 */
final class MoveInserter {
    private final Machine machine;
    private final ProgramPoints points;
    private final Occupancy occupancy;
    private final Allocation allocation;
    private @Nullable StackSlot cycleSlot;
    private @Nullable StackSlot borrowSlot;

    /** The registers that hold something that is needed, at the point being worked on. */
    private long busy;

    MoveInserter(Machine machine, ProgramPoints points, Occupancy occupancy, Allocation allocation) {
        this.machine = machine;
        this.points = points;
        this.occupancy = occupancy;
        this.allocation = allocation;
    }

    void insert(List<Transfer> transfers) {
        Collections.sort(transfers);
        int first = 0;
        while (first < transfers.size()) {
            int point = transfers.get(first).point();
            int next = first + 1;
            while (next < transfers.size() && transfers.get(next).point() == point) {
                next++;
            }
            MachineInstruction instruction = points.instructionAt(point);
            List<Move> sequence = new ArrayList<>(allocation.movesBefore(instruction));
            for (RegisterClass registerClass : RegisterClass.values()) {
                append(movesOf(transfers.subList(first, next), registerClass), registerClass, point, sequence);
            }
            allocation.setMovesBefore(instruction, sequence);
            first = next;
        }
    }

    private static List<Move> movesOf(List<Transfer> transfers, RegisterClass registerClass) {
        List<Move> moves = new ArrayList<>();
        for (Transfer transfer : transfers) {
            VirtualRegister value = transfer.range().value;
            if (value.registerClass() == registerClass) {
                moves.add(new Move(transfer.from(), transfer.to(), value.type()));
            }
        }
        return moves;
    }

    private void append(List<Move> moves, RegisterClass registerClass, int point, List<Move> sequence) {
        boolean isEdge = point == ProgramPoints.late(point);
        busy = occupancy.takenAt(
                isEdge ? points.start(points.blockAt(point).successors().get(0)) : point);
        for (Move move : moves) {
            busy |= move.from() instanceof Register register ? register.bit() : 0;
        }
        List<Register> registers = machine.registers(registerClass);
        for (Move move : moves.size() <= 1 ? moves : ParallelMove.sequence(moves, () -> spare(registers))) {
            if (isDirect(move)) {
                sequence.add(move);
            } else {
                appendThroughRegister(move, registers, sequence);
            }
        }
    }

    private Location spare(List<Register> registers) {
        Register free = Assigner.firstOutside(busy, registers);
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
        Register free = Assigner.firstOutside(busy, registers);
        if (free != null) {
            appendThrough(free, move, sequence);
            return;
        }
        if (borrowSlot == null) {
            borrowSlot = allocation.newSpillSlot();
        }
        Register borrowed = registers.get(0);
        Type whole = borrowed.registerClass().widestType();
        sequence.add(new Move(borrowed, borrowSlot, whole));
        appendThrough(borrowed, move, sequence);
        sequence.add(new Move(borrowSlot, borrowed, whole));
    }

    private static void appendThrough(Register register, Move move, List<Move> sequence) {
        sequence.add(new Move(move.from(), register, move.type()));
        sequence.add(new Move(register, move.to(), move.type()));
    }
}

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
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.VectorType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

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
    private final Map<Type, StackSlot> cycleSlots = new HashMap<>();
    private final Map<Type, StackSlot> scavengingSlots = new HashMap<>();

    /** The registers that hold a live value at the current point. */
    private long busy;

    /** The type that covers whatever a scratch location or a scavenged register may hold at the current point. */
    private Type widest = Primitive.I64;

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
        int after = isEdge ? points.start(points.blockAt(point).successors().get(0)) : point;
        busy = interference.takenAt(after);
        List<Register> registers = machine.registers(registerClass);
        // A vector move is made only where a vector is live, because elsewhere the processor may not have one.
        boolean involvesVectors = !moves.isEmpty() && holdsVector(scavengedOf(registers), after);
        for (Move move : moves) {
            busy |= move.from() instanceof Register register ? register.bit() : 0;
            involvesVectors |= move.type().isVector();
        }
        widest = involvesVectors ? VectorType.FLOATS : registerClass.widestType();
        for (Move move : moves.size() <= 1 ? moves : ParallelMove.sequence(moves, () -> scratch(registers))) {
            if (isDirect(move)) {
                sequence.add(move);
            } else {
                appendThroughRegister(move, registers, sequence);
            }
        }
    }

    private static Register scavengedOf(List<Register> registers) {
        return registers.get(0);
    }

    private boolean holdsVector(Register register, int point) {
        Bundle owner = interference.ownerAt(register, point);
        return owner != null && owner.holdsVectors();
    }

    private Location scratch(List<Register> registers) {
        Register free = RegisterAssigner.firstOutside(busy, registers);
        if (free != null) {
            busy |= free.bit();
            return free;
        }
        return cycleSlots.computeIfAbsent(widest, allocation::newSpillSlot);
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
        StackSlot slot = scavengingSlots.computeIfAbsent(widest, allocation::newSpillSlot);
        Register scavenged = scavengedOf(registers);
        sequence.add(new Move(scavenged, slot, widest));
        appendThrough(scavenged, move, sequence);
        sequence.add(new Move(slot, scavenged, widest));
    }

    private static void appendThrough(Register register, Move move, List<Move> sequence) {
        sequence.add(new Move(move.from(), register, move.type()));
        sequence.add(new Move(register, move.to(), move.type()));
    }
}

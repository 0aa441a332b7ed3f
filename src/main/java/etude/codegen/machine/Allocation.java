package etude.codegen.machine;

import static java.util.Objects.requireNonNull;

import etude.ir.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The result of register allocation. The function itself is left as it was. */
public final class Allocation {
    /**
     * A live interval: a part of a value's live range during which the value is in one location. Count the instructions
     * from 0 in the order of their blocks: then point {@code 3i} lies just before instruction {@code i}, and
     * {@code 3i + 1} and {@code 3i + 2} are its early and its late half. The point {@code to} is not included.
     */
    public record LiveInterval(VirtualRegister value, int from, int to, Location location) {
        public static final int POINTS_PER_INSTRUCTION = 3;
    }

    private final @Nullable Location[] operands;
    private final @Nullable Location[] parameters;
    private final List<List<Move>> moves;
    private final ArrayList<LiveInterval> intervals = new ArrayList<>();
    private int spillSlots;

    /** An allocation with nothing in it yet. */
    public Allocation(MachineFunction function) {
        operands = new Location[function.operandCount()];
        parameters = new Location[function.registerCount()];
        moves = new ArrayList<>(Collections.nCopies(function.instructionCount(), List.of()));
    }

    public Location locationOf(Operand operand) {
        return requireNonNull(operands[operand.id()]);
    }

    public void place(Operand operand, Location location) {
        operands[operand.id()] = location;
    }

    /** Where a block's predecessors leave the argument for a parameter, or null if the parameter is never read. */
    public @Nullable Location locationOfParameter(VirtualRegister parameter) {
        return parameters[parameter.id()];
    }

    public void placeParameter(VirtualRegister parameter, Location location) {
        parameters[parameter.id()] = location;
    }

    /**
     * The moves to make, one after another, before an instruction. Each has a register at one end, or stores a constant
     * that the machine {@linkplain Machine#canStore can store}.
     */
    public List<Move> movesBefore(MachineInstruction instruction) {
        return moves.get(instruction.id());
    }

    public void setMovesBefore(MachineInstruction instruction, List<Move> sequence) {
        moves.set(instruction.id(), sequence);
    }

    /** The mutable list of all live intervals, value by value. It is used only to display the allocation. */
    public List<LiveInterval> intervals() {
        return intervals;
    }

    public int spillSlots() {
        return spillSlots;
    }

    /** Sets aside room for a value of the given type. */
    public StackSlot newSpillSlot(Type type) {
        StackSlot first = new StackSlot(StackSlot.Area.SPILL, spillSlots);
        spillSlots += StackSlot.countFor(type);
        return first;
    }
}

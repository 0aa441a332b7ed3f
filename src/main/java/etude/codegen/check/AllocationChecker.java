package etude.codegen.check;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.Location;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Operand.Role;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import etude.ir.Constant;
import etude.ir.Type;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks that an allocation keeps the meaning of its function, on all paths at once.
 *
 * <p>It is a forward data-flow analysis that executes the function symbolically: a location holds the name of a virtual
 * register, a move copies the name, and a definition writes a new one. Where paths meet, only what holds on all of them
 * is kept, and this is repeated until nothing changes. Every input must find its own name in its location. The idea is
 * that of the checker in regalloc2.
 *
 * <p>A name left over from an earlier iteration of a loop cannot be mistaken for the new value: the first path to a
 * definition does not carry its name, so the meet has removed it.
 *
 * <p>A vector on the stack has its name in each of its slots. A move of a scalar type copies only a part of a vector, and
 * so loses the name.
 */
public final class AllocationChecker {
    private final MachineFunction function;
    private final Machine machine;
    private final Allocation allocation;
    private final Map<StackSlot, Integer> slotNumbers = new HashMap<>();
    private final Map<Constant, Integer> constantNames = new HashMap<>();
    private final @Nullable LocationContents[] atEntry;
    private final BitSet dirty = new BitSet();
    private MachineBlock block;
    private LocationContents contents = new LocationContents();

    private AllocationChecker(MachineFunction function, Machine machine, Allocation allocation) {
        this.function = function;
        this.machine = machine;
        this.allocation = allocation;
        atEntry = new LocationContents[function.blocks().size()];
        block = function.blocks().get(0);
    }

    /** Throws an {@link IllegalStateException} that describes the first fault, if there is one. */
    public static void check(MachineFunction function, Machine machine, Allocation allocation) {
        new AllocationChecker(function, machine, allocation).run();
    }

    private void run() {
        flowInto(block);
        while (!dirty.isEmpty()) {
            for (int index = dirty.nextSetBit(0); index >= 0; index = dirty.nextSetBit(index + 1)) {
                dirty.clear(index);
                block = function.blocks().get(index);
                contents = requireNonNull(atEntry[index]).copy();
                runBlock();
            }
        }
    }

    private void runBlock() {
        for (VirtualRegister parameter : block.parameters()) {
            Location location = allocation.locationOfParameter(parameter);
            if (location != null) {
                write(location, parameter.type(), nameOf(parameter));
            }
        }
        for (MachineInstruction instruction : block.instructions()) {
            allocation.movesBefore(instruction).forEach(this::runMove);
            runInstruction(instruction);
        }
        for (int i = 0; i < block.arguments().size(); i++) {
            Location location = allocation.locationOfParameter(
                    block.successors().get(0).parameters().get(i));
            if (location != null) {
                expect(block.arguments().get(i), location);
            }
        }
        block.successors().forEach(this::flowInto);
    }

    private void flowInto(MachineBlock successor) {
        LocationContents known = atEntry[successor.index()];
        if (known == null) {
            atEntry[successor.index()] = contents.copy();
        }
        if (known == null || known.meet(contents)) {
            dirty.set(successor.index());
        }
    }

    private void runMove(Move move) {
        boolean isPossible = move.from() instanceof Register
                || move.to() instanceof Register
                || (move.from() instanceof Literal literal && machine.canStore(literal.constant()));
        if (!isPossible || !suits(move.from(), move.type()) || !suits(move.to(), move.type())) {
            throw fault("the machine cannot make " + move);
        }
        int name = read(move.from(), move.type());
        boolean isCutShort = !move.type().isVector()
                && name > 0
                && function.registers().get(name - 1).type().isVector();
        write(move.to(), move.type(), isCutShort ? LocationContents.UNKNOWN : name);
    }

    private void runInstruction(MachineInstruction instruction) {
        List<Operand> operands = instruction.operands();
        for (Operand operand : operands) {
            if (!meetsConstraint(operand)) {
                throw fault(operand.value() + " is in " + allocation.locationOf(operand) + ", against its constraint");
            }
            if (operand.constraint() == Constraint.TIED) {
                expect(operand.value(), allocation.locationOf(operand));
            }
        }
        define(operands, Role.EARLY_DEF);
        expect(operands, Role.USE);
        for (long bits = instruction.clobbers().bits(); bits != 0; bits &= bits - 1) {
            contents.set(Long.numberOfTrailingZeros(bits), LocationContents.UNKNOWN);
        }
        define(operands, Role.DEF);
        expect(operands, Role.LATE_USE);
        // No result may have overwritten another.
        expect(operands, Role.EARLY_DEF);
        expect(operands, Role.DEF);
    }

    private boolean meetsConstraint(Operand operand) {
        Location location = allocation.locationOf(operand);
        return suits(location, operand.value().type())
                && switch (operand.constraint()) {
                    case ANY, COLD -> true;
                    case REGISTER -> location instanceof Register;
                    case FIXED -> location.equals(operand.fixed());
                    case TIED -> location.equals(allocation.locationOf(requireNonNull(operand.partner())));
                };
    }

    private boolean suits(Location location, Type type) {
        if (location instanceof StackSlot slot) {
            return slot.area() != StackSlot.Area.SPILL
                    || slot.index() + StackSlot.countFor(type) <= allocation.spillSlots();
        }
        return location instanceof Literal
                || machine.registers(RegisterClass.of(type)).contains(location);
    }

    private void define(List<Operand> operands, Role role) {
        for (Operand operand : operands) {
            if (operand.role() == role) {
                write(allocation.locationOf(operand), operand.value().type(), nameOf(operand.value()));
            }
        }
    }

    private void expect(List<Operand> operands, Role role) {
        for (Operand operand : operands) {
            if (operand.role() == role && operand.constraint() != Constraint.TIED) {
                expect(operand.value(), allocation.locationOf(operand));
            }
        }
    }

    private void expect(VirtualRegister value, Location location) {
        if (read(location, value.type()) != nameOf(value)) {
            throw fault(location + " does not hold " + value);
        }
    }

    private int read(Location location, Type type) {
        if (location instanceof Literal literal) {
            return nameOf(literal.constant());
        }
        int name = contents.get(numberOf(location, 0));
        for (int word = 1; word < StackSlot.countFor(type); word++) {
            if (contents.get(numberOf(location, word)) != name) {
                return LocationContents.UNKNOWN;
            }
        }
        return name;
    }

    private void write(Location location, Type type, int name) {
        if (!(location instanceof Literal)) {
            for (int word = 0; word < StackSlot.countFor(type); word++) {
                contents.set(numberOf(location, word), name);
            }
        } else if (read(location, type) != name) {
            throw fault(location + " is written");
        }
    }

    /** The number of the register or slot that holds one word of the value in a location. */
    private int numberOf(Location location, int word) {
        if (location instanceof Register register) {
            return register.number();
        }
        StackSlot first = (StackSlot) location;
        return slotNumbers.computeIfAbsent(
                new StackSlot(first.area(), first.index() + word), key -> Long.SIZE + slotNumbers.size());
    }

    /** Variables have positive names and constants negative ones, the same for equal constants. */
    private int nameOf(VirtualRegister value) {
        Constant constant = value.constant();
        return constant == null ? value.id() + 1 : nameOf(constant);
    }

    private int nameOf(Constant constant) {
        return constantNames.computeIfAbsent(constant, key -> -1 - constantNames.size());
    }

    private IllegalStateException fault(String what) {
        return new IllegalStateException("wrong allocation in " + function.name() + ", block " + block + ": " + what);
    }
}

package etude.codegen.machine;

import etude.ir.Type;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * A calling convention: the locations in which a call passes its arguments and its result. Each argument takes the next
 * register of its class while one is left, and after that the next stack slot. {@link etude.codegen.Clobbers} says
 * which registers a call may change.
 */
public record CallingConvention(
        List<Register> integerArguments, List<Register> floatArguments, Register integerResult, Register floatResult) {

    /** The location of each argument. Slots are in {@code area}: outgoing for the caller, incoming for the callee. */
    public List<Location> locate(List<? extends Value> arguments, StackSlot.Area area) {
        Iterator<Register> integers = integerArguments.iterator();
        Iterator<Register> floats = floatArguments.iterator();
        int slots = 0;
        List<Location> locations = new ArrayList<>();
        for (Value argument : arguments) {
            Iterator<Register> registers = argument.type().isFloat() ? floats : integers;
            locations.add(registers.hasNext() ? registers.next() : new StackSlot(area, slots++));
        }
        return locations;
    }

    public Register result(Type type) {
        return type.isFloat() ? floatResult : integerResult;
    }
}

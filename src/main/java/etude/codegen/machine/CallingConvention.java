package etude.codegen.machine;

import etude.ir.Type;
import etude.ir.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

/**
 * Where a call's arguments and result travel. Arguments take the next register of their class while one is left, and
 * after that the next stack slot.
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

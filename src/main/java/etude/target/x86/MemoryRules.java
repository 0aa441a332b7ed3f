package etude.target.x86;

import etude.codegen.select.InstructionSelection;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.X86Operation.Plain;
import java.util.Objects;

/** Selects loads and stores, among them those that fill a new record. */
final class MemoryRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final AllocationRules allocations;

    MemoryRules(InstructionSelection selection, ArgumentSelector arguments, AllocationRules allocations) {
        this.selection = selection;
        this.arguments = arguments;
        this.allocations = allocations;
    }

    void load(Instruction load) {
        Argument address = arguments.address(load);
        Allocated result = arguments.result(load);
        if (load.is(Opcode.GET_BYTE) || (load.is(Opcode.GET_ELEMENT) && load.type() == Primitive.BOOL)) {
            selection.emit(new Plain("movzbl", address, result.as(Width.LONG)));
        } else {
            selection.emit(new Plain("mov", result.width(), address, result));
        }
    }

    void store(Instruction store) {
        Value value = store.storedValue();
        if (store.is(Opcode.SET_ELEMENT) && value.type() == Primitive.BOOL) {
            Argument source = arguments.registerOrImmediate(value);
            Argument lowByte = source instanceof Allocated register ? register.as(Width.BYTE) : source;
            selection.emit(new Plain("movb", lowByte, arguments.address(store)));
        } else if (!updateInPlace(store, value)) {
            store(value, arguments.address(store));
        }
    }

    private void store(Value value, Argument address) {
        selection.emit(new Plain("mov", Width.of(value), arguments.registerOrImmediate(value), address));
    }

    // a[i] = a[i] + x -> add x, 8(a,i,8)
    private boolean updateInPlace(Instruction store, Value value) {
        Instruction update = selection.foldable(value);
        if (update == null || !update.type().isInteger() || !(update.is(Opcode.ADD) || update.is(Opcode.SUB))) {
            return false;
        }
        for (int side = 0; side < (update.is(Opcode.ADD) ? 2 : 1); side++) {
            Instruction load = arguments.foldableLoad(update.operand(side));
            if (load != null && haveSameAddress(load, store)) {
                Argument change = arguments.registerOrImmediate(update.operand(1 - side));
                selection.emit(
                        new Plain(update.opcode().toString(), Width.of(value), change, arguments.address(store)));
                return true;
            }
        }
        return false;
    }

    private static boolean haveSameAddress(Instruction load, Instruction store) {
        return Objects.equals(load.operation().attribute(), store.operation().attribute())
                && load.operands().equals(store.address());
    }

    void newRecord(Instruction record) {
        allocations.newRecord(record);
        storeFields(record);
    }

    // Its fields are addressed through the stack pointer, so the address itself is needed only if it is passed on.
    void stackRecord(Instruction record) {
        selection.requireFrame();
        storeFields(record);
        if (selection.isNeeded(record)) {
            selection.emit(new Plain("leaq", arguments.field(record, 0), arguments.result(record)));
        }
    }

    private void storeFields(Instruction record) {
        for (int field = 0; field < record.operandCount(); field++) {
            store(record.operand(field), arguments.field(record, field));
        }
    }
}

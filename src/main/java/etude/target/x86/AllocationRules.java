package etude.target.x86;

import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RegisterSet;
import etude.codegen.select.InstructionSelection;
import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import etude.ir.Value;
import etude.target.NativeAbi;
import etude.target.x86.Argument.Address;
import etude.target.x86.Argument.Allocated;
import etude.target.x86.Argument.Immediate;
import etude.target.x86.Argument.Static;
import etude.target.x86.X86Operation.FastPath;
import etude.target.x86.X86Operation.FastPath.Step;
import etude.target.x86.X86Operation.Plain;
import etude.target.x86.X86Operation.Test;
import java.util.List;

/** Selects allocations and appends of a byte. Their common case is done in line, and the rest by the C library. */
final class AllocationRules {
    private final InstructionSelection selection;
    private final ArgumentSelector arguments;
    private final CallRules calls;

    AllocationRules(InstructionSelection selection, ArgumentSelector arguments, CallRules calls) {
        this.selection = selection;
        this.arguments = arguments;
        this.calls = calls;
    }

    /** Allocates a record, and leaves its fields to the caller. */
    void newRecord(Instruction record) {
        RecordType type = (RecordType) record.type();
        boolean hasReferences = type.fields().stream().anyMatch(Type::isReference);
        int bytes = NativeAbi.size(type);
        if (bytes <= NativeAbi.MAX_TINY_SIZE) {
            bump(record, bytes, hasReferences);
        } else {
            calls.callC(NativeAbi.NEW_RECORD, List.of(Constant.i64(bytes), Constant.bool(hasReferences)), record);
        }
    }

    void newArray(Instruction array) {
        Type element = ((ArrayType) array.type()).element();
        int size = NativeAbi.elementSize(element);
        int maxTinyLength = (NativeAbi.MAX_TINY_SIZE - NativeAbi.ELEMENTS_OFFSET) / size;
        if (!(array.operand(0) instanceof Constant.Int length)) {
            bumpIfTiny(array, size, maxTinyLength, element.isReference());
        } else if (length.value() >= 0 && length.value() <= maxTinyLength) {
            bump(array, NativeAbi.ELEMENTS_OFFSET + (int) length.value() * size, element.isReference());
            Address header = new Address(arguments.register(array).operand(), NativeAbi.LENGTH_OFFSET);
            selection.emit(new Plain("movq", new Immediate(length.value()), header));
        } else {
            List<Value> values = List.of(array.operand(0), Constant.i64(size), Constant.bool(element.isReference()));
            calls.callC(NativeAbi.NEW_ARRAY, values, array);
        }
    }

    // movq next, r     cmpq end, r     je slow     addq $cell, next
    private void bump(Instruction object, int bytes, boolean hasReferences) {
        int run = NativeAbi.runOffset(bytes, hasReferences);
        Static next = new Static(NativeAbi.RUNS + "+" + run);
        Static end = new Static(NativeAbi.RUNS + "+" + (run + NativeAbi.WORD));
        Allocated result = arguments.result(object);
        emit(new FastPath(
                List.of(new Step(List.of(new Plain("movq", next, result)), differs(end, result))),
                List.of(new Plain("addq", new Immediate(NativeAbi.cellSize(bytes)), next)),
                NativeAbi.NEW_RECORD,
                List.of(new Immediate(bytes), new Immediate(hasReferences ? 1 : 0)),
                result));
    }

    /**
     * Like {@link #bump}, but finds the run from the length. A run takes as many bytes as lie between two sizes of cell.
     * So the offset of the run is also the size of its cells, less one granule.
     */
    private void bumpIfTiny(Instruction array, int size, int maxLength, boolean hasReferences) {
        Allocated result = arguments.earlyResult(array);
        Allocated offset = scratch();
        Allocated run = scratch();
        Allocated length = arguments.register(array.operand(0));
        Address lastByte = new Address(null, length.operand(), size, NativeAbi.ELEMENTS_OFFSET - 1);
        Address next = new Address(run.operand(), offset.operand(), 1, 0);
        Address end = new Address(run.operand(), offset.operand(), 1, NativeAbi.WORD);
        Test isTiny = new Test(new Plain("cmpq", new Immediate(maxLength), length), Condition.BELOW_OR_EQUAL);
        List<Plain> findCell = List.of(
                new Plain("leaq", lastByte, offset),
                new Plain("andq", new Immediate(-NativeAbi.GRANULE), offset),
                new Plain("leaq", new Static(NativeAbi.RUNS + "+" + NativeAbi.runOffset(0, hasReferences)), run),
                new Plain("movq", next, result));
        List<Plain> takeCell = List.of(
                new Plain("addq", offset, run),
                new Plain("leaq", new Address(result.operand(), offset.operand(), 1, NativeAbi.GRANULE), offset),
                new Plain("movq", offset, new Address(run.operand(), 0)),
                new Plain("movq", length, new Address(result.operand(), NativeAbi.LENGTH_OFFSET)));
        emit(new FastPath(
                List.of(new Step(List.of(), isTiny), new Step(findCell, differs(end, result))),
                takeCell,
                NativeAbi.NEW_ARRAY,
                List.of(length, new Immediate(size), new Immediate(hasReferences ? 1 : 0)),
                result));
    }

    private Allocated scratch() {
        return new Allocated(selection.operands().earlyDef(selection.temporary(Primitive.I64), Constraint.REGISTER));
    }

    private static Test differs(Argument end, Allocated cell) {
        return new Test(new Plain("cmpq", end, cell), Condition.NOT_EQUAL);
    }

    // cmpq (buffer), count     jae slow     movb value, 8(buffer,count)
    void appendByte(Instruction append) {
        Allocated buffer = arguments.resultInPlace(append, append.operand(0), Constraint.REGISTER);
        Allocated count = arguments.register(append.operand(1));
        Argument value = append.operand(2) instanceof Constant.Int known
                ? new Immediate((byte) known.value())
                : arguments.register(append.operand(2));
        Argument lowByte = value instanceof Allocated register ? register.as(Width.BYTE) : value;
        Address capacity = new Address(buffer.operand(), NativeAbi.LENGTH_OFFSET);
        Address place = new Address(buffer.operand(), count.operand(), 1, NativeAbi.ELEMENTS_OFFSET);
        emit(new FastPath(
                List.of(new Step(List.of(), new Test(new Plain("cmpq", capacity, count), Condition.BELOW))),
                List.of(new Plain("movb", lowByte, place)),
                NativeAbi.symbol(append.routine()),
                List.of(buffer, count, value),
                buffer));
    }

    private void emit(FastPath operation) {
        selection.emit(operation, RegisterSet.of(X86Machine.FLOATS));
    }
}

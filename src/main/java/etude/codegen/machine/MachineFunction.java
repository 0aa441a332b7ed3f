package etude.codegen.machine;

import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A function in machine IR. Its blocks are in reverse postorder, so the entry is first and no edge leads to it. */
public final class MachineFunction {
    private final String name;
    private final ArrayList<MachineBlock> blocks = new ArrayList<>();
    private final ArrayList<VirtualRegister> registers = new ArrayList<>();
    private final Map<Integer, Function> callees = new HashMap<>();
    private int instructionCount;
    private int operandCount;
    private int outgoingSlots;
    private int recordSlots;

    public MachineFunction(String name) {
        this.name = name;
    }

    public String name() {
        return name;
    }

    public List<MachineBlock> blocks() {
        return blocks;
    }

    public MachineBlock newBlock(String label, double frequency, @Nullable MachineLoop loop) {
        MachineBlock block = new MachineBlock(blocks.size(), label, frequency, loop);
        blocks.add(block);
        return block;
    }

    /** The virtual registers, in the order of their ids. */
    public List<VirtualRegister> registers() {
        return registers;
    }

    int registerCount() {
        return registers.size();
    }

    public VirtualRegister newRegister(Type type, String name) {
        return add(new VirtualRegister(registers.size(), type, name, null));
    }

    public VirtualRegister newConstant(Constant constant) {
        return add(new VirtualRegister(registers.size(), constant.type(), "", constant));
    }

    private VirtualRegister add(VirtualRegister register) {
        registers.add(register);
        return register;
    }

    /** Notes a call that also clobbers whatever its callee turns out to change. */
    public void noteCall(MachineInstruction call, Function callee) {
        callees.put(call.id(), callee);
    }

    /** The callee that was {@linkplain #noteCall noted} for an instruction, or null. */
    public @Nullable Function calleeOf(MachineInstruction instruction) {
        return callees.get(instruction.id());
    }

    public int instructionCount() {
        return instructionCount;
    }

    int nextInstructionId() {
        return instructionCount++;
    }

    public int operandCount() {
        return operandCount;
    }

    int nextOperandId() {
        return operandCount++;
    }

    /** The most arguments that any call passes on the stack. */
    public int outgoingSlots() {
        return outgoingSlots;
    }

    void noteOutgoing(StackSlot slot) {
        outgoingSlots = Math.max(outgoingSlots, slot.index() + 1);
    }

    public int recordSlots() {
        return recordSlots;
    }

    /** Sets aside consecutive slots of the frame for a record, and returns the first. */
    public StackSlot newRecord(int slots) {
        StackSlot first = new StackSlot(StackSlot.Area.RECORD, recordSlots);
        recordSlots += slots;
        return first;
    }
}

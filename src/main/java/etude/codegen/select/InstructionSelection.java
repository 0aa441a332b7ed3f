package etude.codegen.select;

import etude.codegen.machine.CallingConvention;
import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.Location;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.MachineOperation.Common;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.RuntimeError;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.Loops;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Instruction selection: turns one function into machine IR, asking a target's {@link Rules} for the code of each
 * instruction.
 *
 * <p>It goes backward, so it meets every use of a value before the definition. A rule can therefore cover a whole tree
 * of instructions by just reading their operands: an instruction without side effects is left out if no rule has asked
 * for its register. This is tree tiling by maximal munch (Cattell, "Formalization and Automatic Derivation of Code
 * Generators", 1978).
 */
public final class InstructionSelection {
    /** A target's way to write each instruction. A rule emits its machine instructions in the order that they run. */
    public interface Rules {
        /** Writes any instruction but a jump or a check that is sure to pass. */
        void select(Instruction instruction);
    }

    private final Function source;
    private final MachineFunction function;
    private final Loops loops;
    private final BlockMap blocks;
    private final Folding folding;
    private final InstructionBuilder builder;
    private final @Nullable VirtualRegister[] registers;
    private final ConstantHoisting constantHoisting;

    /** What the caller passes beside the arguments, and where. */
    private final Map<Location, VirtualRegister> received = new LinkedHashMap<>();

    /** The code of the current block, last instruction first. */
    private final ArrayList<MachineInstruction> code = new ArrayList<>();

    private Block block;
    private Instruction root;

    public InstructionSelection(Function source) {
        this.source = source;
        function = new MachineFunction(source.name());
        loops = Loops.of(source);
        blocks = new BlockMap(loops, function);
        folding = new Folding(loops.flow());
        constantHoisting = new ConstantHoisting(function, loops, blocks);
        builder = new InstructionBuilder(function);
        registers = new VirtualRegister[source.localCount()];
        block = source.entry();
        root = block.terminator();
    }

    public MachineFunction run(Rules rules, CallingConvention convention) {
        List<Block> order = loops.flow().order();
        for (int i = order.size() - 1; i >= 0; i--) {
            block = order.get(i);
            passEdgeArguments();
            selectBlock(rules);
            if (i == 0) {
                receiveArguments(convention);
            } else {
                for (Parameter parameter : block.parameters()) {
                    blocks.of(block).parameters().add(registerOf(parameter));
                }
            }
            Collections.reverse(code);
            blocks.of(block).instructions().addAll(code);
            code.clear();
        }
        constantHoisting.define(builder);
        return function;
    }

    private void selectBlock(Rules rules) {
        List<Instruction> instructions = block.instructions();
        for (int i = instructions.size() - 1; i >= 0; i--) {
            root = instructions.get(i);
            int first = code.size();
            if (root.is(Opcode.JUMP)) {
                emit(Common.JUMP);
            } else if (takesCode(root)) {
                rules.select(root);
            }
            if (code.size() > first + 1) {
                Collections.reverse(code.subList(first, code.size()));
            }
        }
    }

    private boolean takesCode(Instruction instruction) {
        if (instruction.is(Opcode.CHECK)) {
            return !instruction.operand(0).equals(Constant.bool(true));
        }
        // The fields of a stack record are addressed through the stack pointer, so it is in use even if its address is
        // not.
        return isNeeded(instruction) || !instruction.effect().isRemovable() || instruction.is(Opcode.STACK_RECORD);
    }

    private void passEdgeArguments() {
        for (int i = 0; i < block.edges().size(); i++) {
            Edge edge = block.edges().get(i);
            MachineBlock sender = blocks.of(block);
            if (blocks.isSplit(block, edge)) {
                sender = sender.successors().get(i);
                sender.instructions()
                        .add(builder.build(
                                Common.JUMP,
                                RegisterSet.NONE,
                                block.terminator().span()));
            }
            for (Value argument : edge.arguments()) {
                sender.arguments().add(registerOf(argument));
            }
        }
    }

    private void receiveArguments(CallingConvention convention) {
        List<Location> locations = convention.locate(source.parameters(), StackSlot.Area.INCOMING);
        for (int i = 0; i < locations.size(); i++) {
            builder.defFixed(registerOf(source.parameters().get(i)), locations.get(i));
        }
        received.forEach((location, value) -> builder.defFixed(value, location));
        code.add(builder.build(Common.ENTER, RegisterSet.NONE, source.span()));
    }

    /** The function being selected. */
    public Function source() {
        return source;
    }

    public MachineFunction function() {
        return function;
    }

    /** The block being selected. */
    public Block block() {
        return block;
    }

    /** The machine block that the code being selected goes into. */
    public MachineBlock machineBlock() {
        return blocks.of(block);
    }

    /** Takes the operands of the next instruction to be emitted. */
    public InstructionBuilder operands() {
        return builder;
    }

    public void emit(MachineOperation operation) {
        emit(operation, RegisterSet.NONE);
    }

    public void emit(MachineOperation operation, RegisterSet clobbers) {
        code.add(builder.build(operation, clobbers, root.span()));
    }

    /** Emits a call that clobbers the registers which its callee changes. They need not be known until allocation. */
    public void emitCall(MachineOperation operation, Function callee) {
        emit(operation);
        function.noteCall(code.get(code.size() - 1), callee);
        requireFrame();
    }

    /** Makes a call's arguments and result operands of the next instruction, in the places that a convention gives. */
    public void connectCall(CallingConvention convention, List<Value> arguments, Instruction call) {
        requireFrame();
        connectArguments(convention, arguments);
        if (call.type() != Primitive.VOID) {
            builder.defFixed(registerOf(call), convention.result(call.type()));
        }
    }

    /** Likewise for the arguments alone, which is all that a tail call needs. */
    public void connectArguments(CallingConvention convention, List<Value> arguments) {
        List<Location> locations = convention.locate(arguments, StackSlot.Area.OUTGOING);
        for (int i = 0; i < arguments.size(); i++) {
            builder.useFixed(registerOf(arguments.get(i)), locations.get(i));
        }
    }

    /** Likewise for the value of a {@code return}, if it has one. */
    public void connectReturn(CallingConvention convention, Instruction exit) {
        for (Value value : exit.operands()) {
            builder.useFixed(registerOf(value), convention.result(value.type()));
        }
    }

    /**
     * An instruction's error. The values that it shows become operands of the next instruction, with the constraint
     * {@code COLD}.
     */
    public RuntimeError failure(Program program, Instruction instruction) {
        List<Operand> shown = new ArrayList<>();
        for (Value value : instruction.shownValues()) {
            shown.add(builder.use(registerOf(value), Constraint.COLD));
        }
        return new RuntimeError(program.failureText(instruction), shown);
    }

    /** Notes that the code being selected cannot run without the function's stack frame. */
    public void requireFrame() {
        blocks.of(block).requireFrame();
    }

    /** What a register holds when the function starts, such as a return address, as a value like any other. */
    public VirtualRegister received(Location location, Type type, String name) {
        return received.computeIfAbsent(location, key -> function.newRegister(type, name));
    }

    /** Whether any code selected so far reads the value. */
    public boolean isNeeded(Local local) {
        return registers[local.id()] != null;
    }

    /** The virtual register of a value. A constant is rematerialized at each use. */
    public VirtualRegister registerOf(Value value) {
        if (value instanceof Constant constant) {
            return function.newConstant(constant);
        }
        Local local = (Local) value;
        VirtualRegister register = registers[local.id()];
        if (register == null) {
            register = function.newRegister(local.type(), local.name());
            registers[local.id()] = register;
        }
        return register;
    }

    /** Like {@link #registerOf}, but a constant in a loop is hoisted out of the loop if that is profitable. */
    public VirtualRegister invariantRegisterOf(Value value) {
        VirtualRegister hoisted = value instanceof Constant constant ? constantHoisting.hoist(constant, block) : null;
        return hoisted != null ? hoisted : registerOf(value);
    }

    /** A virtual register for an intermediate result. */
    public VirtualRegister temporary(Type type) {
        return function.newRegister(type, "");
    }

    /** The instruction that computes a value, if the current one is its only user and may fold it in. */
    public @Nullable Instruction foldable(Value value) {
        return value instanceof Instruction instruction && folding.canSink(instruction, root) ? instruction : null;
    }

    public @Nullable Instruction foldable(Value value, Opcode opcode) {
        return value instanceof Instruction instruction && instruction.is(opcode) ? foldable(value) : null;
    }

    /** The instruction that computes a value, if it is in the current block. A cheap one may be worth repeating. */
    public @Nullable Instruction nearby(Value value) {
        return value instanceof Instruction instruction && folding.areInOneBlock(instruction, root)
                ? instruction
                : null;
    }
}

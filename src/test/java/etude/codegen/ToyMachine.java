package etude.codegen;

import etude.codegen.machine.CallingConvention;
import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.Location;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineOperation;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** A machine with a few registers of each class, whose instructions make random demands on their operands. */
public final class ToyMachine implements Machine {
    private enum Toy implements MachineOperation {
        ANYTHING
    }

    private final Map<RegisterClass, List<Register>> registers = new EnumMap<>(RegisterClass.class);
    private final Random random;

    public ToyMachine(int registersPerClass, long seed) {
        random = new Random(seed);
        int number = 0;
        for (RegisterClass registerClass : RegisterClass.values()) {
            List<Register> list = new ArrayList<>();
            while (list.size() < registersPerClass) {
                list.add(new Register(number, "r" + number++, registerClass));
            }
            registers.put(registerClass, list);
        }
    }

    @Override
    public List<Register> registers(RegisterClass registerClass) {
        return registers.get(registerClass);
    }

    @Override
    public boolean canStore(Constant constant) {
        return constant instanceof Constant.Int number && number.value() == 0;
    }

    /** Selects with random constraints. No instruction needs more than four registers of a class. */
    public MachineFunction selectAtRandom(Function function) {
        InstructionSelection selection = new InstructionSelection(function);
        return selection.run(
                instruction -> {
                    if (isCall(instruction) || instruction.operandCount() > 3) {
                        call(selection, instruction);
                    } else {
                        anyInstruction(selection, instruction);
                    }
                },
                convention());
    }

    /** Selects as for a plain load-store machine, on which a call destroys all registers. */
    public MachineFunction select(Function function) {
        InstructionSelection selection = new InstructionSelection(function);
        return selection.run(
                instruction -> {
                    if (isCall(instruction)) {
                        call(selection, instruction);
                        return;
                    }
                    for (Value input : instruction.operands()) {
                        if (!(input instanceof Constant.Int small && Math.abs(small.value()) < 1000)) {
                            selection.operands().use(selection.invariantRegisterOf(input), Constraint.REGISTER);
                        }
                    }
                    if (instruction.type() != Primitive.VOID) {
                        selection.operands().def(selection.registerOf(instruction), Constraint.REGISTER);
                    }
                    selection.emit(Toy.ANYTHING);
                },
                convention());
    }

    private static boolean isCall(Instruction instruction) {
        return instruction.is(Opcode.CALL) || instruction.is(Opcode.RUNTIME);
    }

    private CallingConvention convention() {
        List<Register> integers = registers(RegisterClass.INTEGER);
        List<Register> floats = registers(RegisterClass.FLOAT);
        return new CallingConvention(integers, floats.subList(1, 3), integers.get(0), floats.get(0));
    }

    private void call(InstructionSelection selection, Instruction call) {
        List<Value> arguments = call.callee() != null ? call.arguments() : call.operands();
        List<Location> locations = convention().locate(arguments, StackSlot.Area.OUTGOING);
        for (int i = 0; i < locations.size(); i++) {
            selection.operands().useFixed(selection.registerOf(arguments.get(i)), locations.get(i));
        }
        if (call.type() != Primitive.VOID) {
            selection
                    .operands()
                    .defFixed(selection.registerOf(call), convention().result(call.type()));
        }
        selection.requireFrame();
        selection.emit(
                Toy.ANYTHING,
                RegisterSet.of(registers.values().stream().flatMap(List::stream).toList()));
    }

    private void anyInstruction(InstructionSelection selection, Instruction instruction) {
        InstructionBuilder operands = selection.operands();
        Deque<VirtualRegister> inputs = new ArrayDeque<>();
        instruction.operands().forEach(value -> inputs.add(selection.invariantRegisterOf(value)));
        Operand result = instruction.type() == Primitive.VOID
                ? null
                : result(operands, selection.registerOf(instruction), inputs);
        // One register of each class is fixed or clobbered at most, and then only if the others are enough.
        int spare = 4 - instruction.operandCount() - (result == null ? 0 : 1);
        boolean mayFix = spare > 0 && (result == null || result.constraint() != Constraint.FIXED);
        Register special = anyRegister(random.nextBoolean() ? RegisterClass.INTEGER : RegisterClass.FLOAT);
        boolean clobbers = mayFix && random.nextInt(4) == 0;
        for (VirtualRegister input : inputs) {
            boolean isAlike =
                    result != null && input.registerClass() == result.value().registerClass();
            if (mayFix && input.registerClass() == special.registerClass() && random.nextInt(6) == 0) {
                operands.useFixed(input, special);
                mayFix = false;
            } else if (isAlike && random.nextInt(3) == 0) {
                operands.useWithHint(input, anyConstraint(), result);
            } else if (random.nextInt(5) == 0) {
                operands.lateUse(input, anyConstraint());
            } else {
                operands.use(input, anyConstraint());
            }
        }
        selection.emit(Toy.ANYTHING, clobbers ? RegisterSet.of(List.of(special)) : RegisterSet.NONE);
    }

    private Operand result(InstructionBuilder operands, VirtualRegister value, Deque<VirtualRegister> inputs) {
        Constraint constraint = random.nextInt(4) == 0 ? Constraint.ANY : Constraint.REGISTER;
        boolean canTie = !inputs.isEmpty() && inputs.element().registerClass() == value.registerClass();
        return switch (random.nextInt(canTie ? 8 : 5)) {
            case 0 -> operands.defFixed(value, anyRegister(value.registerClass()));
            case 1 -> operands.earlyDef(value, constraint);
            case 2, 3, 4 -> operands.def(value, constraint);
            default -> operands.defInPlace(value, constraint, inputs.remove());
        };
    }

    private Constraint anyConstraint() {
        return List.of(Constraint.REGISTER, Constraint.REGISTER, Constraint.ANY, Constraint.COLD)
                .get(random.nextInt(4));
    }

    private Register anyRegister(RegisterClass registerClass) {
        return registers(registerClass)
                .get(random.nextInt(registers(registerClass).size()));
    }
}

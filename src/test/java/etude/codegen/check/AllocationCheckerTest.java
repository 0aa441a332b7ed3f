package etude.codegen.check;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.codegen.ToyMachine;
import etude.codegen.machine.Allocation;
import etude.codegen.machine.InstructionBuilder;
import etude.codegen.machine.Location;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.MachineOperation.Common;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Operand.Constraint;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.RegisterSet;
import etude.codegen.machine.StackSlot;
import etude.codegen.machine.VirtualRegister;
import etude.ir.Primitive;
import etude.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Starts from a right allocation of one small loop, and spoils it in each way that the checker has to notice. */
class AllocationCheckerTest {
    private static final Span SPAN = new Span(0, 0);

    private final Machine machine = new ToyMachine(4, 0);
    private final List<Register> r = machine.registers(RegisterClass.INTEGER);
    private final MachineFunction function = new MachineFunction("f");
    private final VirtualRegister step = function.newRegister(Primitive.I64, "step");
    private final VirtualRegister sum = function.newRegister(Primitive.I64, "sum");
    private final Operand lateStep;
    private final Operand result;
    private final Operand input;
    private final MachineInstruction add;
    private final MachineInstruction back;
    private final Allocation allocation;

    // entry: step = ...; jump loop(step)     loop(sum): next = sum + step, destroying r3; jump loop(next)
    AllocationCheckerTest() {
        InstructionBuilder builder = new InstructionBuilder(function);
        MachineBlock entry = function.newBlock("entry", 1, null);
        MachineBlock loop = function.newBlock("loop", 10, null);
        entry.addSuccessor(loop);
        loop.addSuccessor(loop);
        Operand first = builder.defFixed(step, r.get(0));
        entry.instructions().add(builder.build(Common.ENTER, RegisterSet.NONE, SPAN));
        entry.instructions().add(builder.build(Common.JUMP, RegisterSet.NONE, SPAN));
        entry.arguments().add(step);

        VirtualRegister next = function.newRegister(Primitive.I64, "next");
        loop.parameters().add(sum);
        lateStep = builder.lateUse(step, Constraint.REGISTER);
        result = builder.defInPlace(next, Constraint.REGISTER, sum);
        add = builder.build(Common.COPY, RegisterSet.of(List.of(r.get(3))), SPAN);
        input = add.operands().get(2);
        back = builder.build(Common.JUMP, RegisterSet.NONE, SPAN);
        loop.instructions().addAll(List.of(add, back));
        loop.arguments().add(next);

        allocation = new Allocation(function);
        allocation.place(first, r.get(0));
        allocation.place(lateStep, r.get(0));
        allocation.place(result, r.get(1));
        allocation.place(input, r.get(1));
        allocation.placeParameter(sum, r.get(1));
        allocation.setMovesBefore(entry.terminator(), List.of(move(r.get(0), r.get(1))));
    }

    private static Move move(Location from, Location to) {
        return new Move(from, to, Primitive.I64);
    }

    private void assertFault(String message) {
        assertThatThrownBy(() -> AllocationChecker.check(function, machine, allocation))
                .hasMessageContaining(message);
    }

    @Test
    void acceptsTheRightAllocation() {
        assertThatCode(() -> AllocationChecker.check(function, machine, allocation))
                .doesNotThrowAnyException();
    }

    @Test
    void noticesAValueThatIsLostOnlyInTheSecondIteration() {
        allocation.setMovesBefore(back, List.of(move(r.get(1), r.get(0))));
        assertFault("r0 does not hold v0.step");
    }

    @Test
    void noticesAnArgumentInTheWrongPlace() {
        allocation.setMovesBefore(back, List.of(move(r.get(0), r.get(1))));
        assertFault("r1 does not hold v2.next");
    }

    @Test
    void noticesALateInputInAClobberedRegister() {
        allocation.setMovesBefore(add, List.of(move(r.get(0), r.get(3))));
        allocation.place(lateStep, r.get(3));
        assertFault("r3 does not hold v0.step");
    }

    @Test
    void noticesABrokenTie() {
        allocation.place(result, r.get(2));
        assertFault("v1.sum is in r1, against its constraint");
    }

    @Test
    void noticesASlotWhereARegisterIsNeeded() {
        StackSlot slot = allocation.newSpillSlot(Primitive.I64);
        allocation.setMovesBefore(add, List.of(move(r.get(0), slot)));
        allocation.place(lateStep, slot);
        assertFault("against its constraint");
    }

    @Test
    void noticesAMoveFromMemoryToMemory() {
        allocation.setMovesBefore(
                add, List.of(move(allocation.newSpillSlot(Primitive.I64), allocation.newSpillSlot(Primitive.I64))));
        assertFault("the machine cannot make");
    }

    @Test
    void noticesAMoveIntoTheWrongClass() {
        allocation.setMovesBefore(
                add,
                List.of(move(r.get(0), machine.registers(RegisterClass.FLOAT).get(0))));
        assertFault("the machine cannot make");
    }
}

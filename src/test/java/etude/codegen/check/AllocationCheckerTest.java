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
import etude.ir.VectorType;
import etude.source.Span;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Starts from a right allocation of one small loop, and spoils it in each way that the checker has to notice. */
class AllocationCheckerTest {
    private static final Span SPAN = new Span(0, 0);
    private static final Machine VECTOR_MACHINE = new ToyMachine(4, 4);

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
    void noticesAVectorThatIsPartlyLost() {
        StackSlot slot = new StackSlot(StackSlot.Area.SPILL, 0);
        StackSlot lastWord = new StackSlot(StackSlot.Area.SPILL, 3);
        Register f0 = VECTOR_MACHINE.registers(RegisterClass.FLOAT).get(0);
        Move spill = new Move(f0, slot, VectorType.FLOATS);
        Move reload = new Move(slot, f0, VectorType.FLOATS);
        checkVectorSurvives(spill, reload);
        assertThatThrownBy(() -> checkVectorSurvives(spill, new Move(slot, f0, Primitive.F64)))
                .hasMessageContaining("does not hold v0.vector");
        assertThatThrownBy(() -> checkVectorSurvives(spill, new Move(f0, lastWord, Primitive.F64), reload))
                .hasMessageContaining("does not hold v0.vector");
    }

    private static void checkVectorSurvives(Move... moves) {
        MachineFunction function = new MachineFunction("g");
        InstructionBuilder builder = new InstructionBuilder(function);
        VirtualRegister vector = function.newRegister(VectorType.FLOATS, "vector");
        Operand definition = builder.def(vector, Constraint.REGISTER);
        MachineInstruction first = builder.build(Common.ENTER, RegisterSet.NONE, SPAN);
        Operand use = builder.use(vector, Constraint.REGISTER);
        MachineInstruction last = builder.build(Common.COPY, RegisterSet.NONE, SPAN);
        function.newBlock("entry", 1, null).instructions().addAll(List.of(first, last));
        Allocation allocation = new Allocation(function);
        allocation.newSpillSlot(VectorType.FLOATS);
        allocation.place(definition, moves[0].from());
        allocation.place(use, moves[0].from());
        allocation.setMovesBefore(last, List.of(moves));
        AllocationChecker.check(function, VECTOR_MACHINE, allocation);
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

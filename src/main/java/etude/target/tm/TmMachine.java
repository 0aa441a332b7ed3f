package etude.target.tm;

import etude.codegen.Clobbers;
import etude.codegen.InstructionSet;
import etude.codegen.machine.CallingConvention;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Program;
import java.util.List;

/**
 * The registers of TM, and the calling convention. Registers 0 to 5 hold values, 6 is the stack pointer and 7 the
 * program counter. No register is callee-saved, because the caller knows the {@link Clobbers} of its callee.
 */
final class TmMachine implements InstructionSet {
    static final List<Register> VALUES =
            List.of(register(0), register(1), register(2), register(3), register(4), register(5));
    static final int STACK_POINTER = 6;

    static final Register RESULT = VALUES.get(0);

    /** Where a call leaves the return address. From then on the allocator treats that like any other value. */
    static final Register LINK = VALUES.get(5);

    static final CallingConvention CONVENTION = new CallingConvention(VALUES.subList(0, 5), List.of(), RESULT, RESULT);

    private static Register register(int number) {
        return new Register(number, "r" + number, RegisterClass.INTEGER);
    }

    @Override
    public List<Register> registers(RegisterClass registerClass) {
        return registerClass == RegisterClass.INTEGER ? VALUES : List.of();
    }

    @Override
    public boolean canStore(Constant constant) {
        return false;
    }

    @Override
    public CallingConvention convention() {
        return CONVENTION;
    }

    @Override
    public boolean dividesSlowly() {
        return false;
    }

    @Override
    public InstructionSelection.Rules rules(InstructionSelection selection, Program program, Clobbers clobbers) {
        return new TmRules(selection, program, clobbers);
    }
}

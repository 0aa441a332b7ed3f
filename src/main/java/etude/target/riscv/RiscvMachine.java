package etude.target.riscv;

import etude.codegen.Clobbers;
import etude.codegen.InstructionSet;
import etude.codegen.machine.CallingConvention;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.RegisterSet;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Program;
import etude.ir.Value;
import etude.target.riscv.simulator.Rars;
import java.util.ArrayList;
import java.util.List;

/**
 * The registers of RISC-V, and the calling convention.
 *
 * <p>A program is one file and calls nothing outside it, so it need not keep to the standard convention. There are more
 * argument registers, and no register but {@code ra} is callee-saved, because the caller knows the {@link Clobbers} of
 * its callee.
 */
final class RiscvMachine implements InstructionSet {
    static final Register ZERO = named("zero");
    static final Register RA = named("ra");
    static final Register SP = named("sp");

    /** Points at the number of command-line arguments, which is followed by a pointer to each. */
    static final Register COMMAND_LINE = named("gp");

    /** The address below which the stack has overflowed. */
    static final Register STACK_LIMIT = named("tp");

    /**
     * Never holds a value, since {@code call} and {@code tail} overwrite it. It is also the link register of routines.
     */
    static final Register SCRATCH = named("t1");

    static final List<Register> A = allNamed("a0", "a1", "a2", "a3", "a4", "a5", "a6", "a7");
    static final Register A0 = A.get(0);
    static final Register A1 = A.get(1);
    static final Register A7 = A.get(7);

    private static final List<Register> ARGUMENTS = join(A, allNamed("t0", "t2", "t3", "t4", "t5", "t6"));
    private static final List<Register> VALUES =
            join(ARGUMENTS, allNamed("s0", "s1", "s2", "s3", "s4", "s5", "s6", "s7", "s8", "s9", "s10", "s11"));

    static final RegisterSet CLOBBERED_BY_ROUTINES = RegisterSet.of(A);
    static final CallingConvention CONVENTION = new CallingConvention(ARGUMENTS, List.of(), A0, A0);

    private static Register named(String name) {
        return new Register(Rars.REGISTERS.indexOf(name), name, RegisterClass.INTEGER);
    }

    private static List<Register> allNamed(String... names) {
        List<Register> registers = new ArrayList<>();
        for (String name : names) {
            registers.add(named(name));
        }
        return List.copyOf(registers);
    }

    private static List<Register> join(List<Register> first, List<Register> second) {
        List<Register> registers = new ArrayList<>(first);
        registers.addAll(second);
        return List.copyOf(registers);
    }

    static boolean isZero(Value value) {
        return value instanceof Constant.Int constant && constant.value() == 0;
    }

    @Override
    public List<Register> registers(RegisterClass registerClass) {
        return registerClass == RegisterClass.INTEGER ? VALUES : List.of();
    }

    @Override
    public boolean canStore(Constant constant) {
        return isZero(constant);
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
        return new RiscvRules(selection, program, clobbers);
    }
}

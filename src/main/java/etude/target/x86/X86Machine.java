package etude.target.x86;

import etude.codegen.Clobbers;
import etude.codegen.InstructionSet;
import etude.codegen.machine.CallingConvention;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.RegisterSet;
import etude.codegen.select.InstructionSelection;
import etude.ir.Constant;
import etude.ir.Program;
import etude.target.Cpu;
import java.util.ArrayList;
import java.util.List;

/**
 * The registers of x86-64, and the calling conventions.
 *
 * <p>Calls into C follow the System V convention, with its caller-saved and callee-saved registers. Calls between the
 * program's own functions have more argument registers and no callee-saved ones, because the caller knows the
 * {@link Clobbers} of its callee. There is no frame pointer, so all but {@code %rsp} hold values.
 */
final class X86Machine implements InstructionSet {
    static final Register RAX = integer(0, "rax");
    static final Register RCX = integer(1, "rcx");
    static final Register RDX = integer(2, "rdx");
    static final Register RBX = integer(3, "rbx");
    static final Register RBP = integer(5, "rbp");
    static final Register RSI = integer(6, "rsi");
    static final Register RDI = integer(7, "rdi");
    static final Register R8 = integer(8, "r8");
    static final Register R9 = integer(9, "r9");
    static final Register R10 = integer(10, "r10");
    static final Register R11 = integer(11, "r11");
    static final Register R12 = integer(12, "r12");
    static final Register R13 = integer(13, "r13");
    static final Register R14 = integer(14, "r14");
    static final Register R15 = integer(15, "r15");

    /** C's callee-saved registers come last, so that they stay free for a caller's values as long as possible. */
    static final List<Register> INTEGERS =
            List.of(RAX, RCX, RDX, RSI, RDI, R8, R9, R10, R11, RBX, RBP, R12, R13, R14, R15);

    static final List<Register> FLOATS = floats();

    static final List<Register> C_CALLEE_SAVED = List.of(RBX, RBP, R12, R13, R14, R15);

    static final RegisterSet C_CALLER_SAVED =
            RegisterSet.of(INTEGERS).with(RegisterSet.of(FLOATS)).without(RegisterSet.of(C_CALLEE_SAVED));

    static final CallingConvention SYSTEM_V =
            new CallingConvention(List.of(RDI, RSI, RDX, RCX, R8, R9), FLOATS.subList(0, 8), RAX, FLOATS.get(0));

    static final CallingConvention INTERNAL = new CallingConvention(
            List.of(RDI, RSI, RDX, RCX, R8, R9, R10, R11, RBX, RBP, R12, R13), FLOATS, RAX, FLOATS.get(0));

    private static final List<String> LOW_HALVES = List.of(
            "%eax",
            "%ecx", "%edx", "%ebx", "%esp", "%ebp", "%esi", "%edi", "%r8d", "%r9d", "%r10d", "%r11d", "%r12d", "%r13d",
            "%r14d", "%r15d");

    private static final List<String> LOW_BYTES = List.of(
            "%al",
            "%cl", "%dl", "%bl", "%spl", "%bpl", "%sil", "%dil", "%r8b", "%r9b", "%r10b", "%r11b", "%r12b", "%r13b",
            "%r14b", "%r15b");

    private final Cpu cpu;

    X86Machine(Cpu cpu) {
        this.cpu = cpu;
    }

    /** Whether the instructions of AVX and AVX2 need no test at run time. */
    boolean hasAvx2() {
        return cpu.includes(Cpu.X86_64_V3);
    }

    boolean hasAvx512() {
        return cpu.includes(Cpu.X86_64_V4);
    }

    private static Register integer(int number, String name) {
        return new Register(number, "%" + name, RegisterClass.INTEGER);
    }

    private static List<Register> floats() {
        List<Register> floats = new ArrayList<>();
        for (int i = 0; i < 16; i++) {
            floats.add(new Register(16 + i, "%xmm" + i, RegisterClass.FLOAT));
        }
        return List.copyOf(floats);
    }

    /** The name of the part of a register that has the given width. */
    static String name(Register register, Width width) {
        return switch (width) {
            case BYTE -> LOW_BYTES.get(register.number());
            case LONG -> LOW_HALVES.get(register.number());
            case QUAD, SINGLE, DOUBLE -> register.toString();
            case VECTOR -> "%ymm" + FLOATS.indexOf(register);
        };
    }

    @Override
    public List<Register> registers(RegisterClass registerClass) {
        return registerClass == RegisterClass.FLOAT ? FLOATS : INTEGERS;
    }

    @Override
    public boolean canStore(Constant constant) {
        return Argument.Immediate.of(constant) != null;
    }

    @Override
    public CallingConvention convention() {
        return INTERNAL;
    }

    @Override
    public boolean dividesSlowly() {
        return true;
    }

    @Override
    public boolean alwaysHasVectors() {
        return hasAvx2();
    }

    @Override
    public InstructionSelection.Rules rules(InstructionSelection selection, Program program, Clobbers clobbers) {
        return new X86Rules(this, selection, program, clobbers);
    }
}

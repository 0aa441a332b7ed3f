package etude.target.riscv.simulator;

import etude.target.TargetException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;

/**
 * Runs an {@link Image} once, from its first instruction, with the registers and the memory that RARS would give it.
 */
public final class Processor {
    private static final int SP = Rars.REGISTERS.indexOf("sp");
    private static final int GP = Rars.REGISTERS.indexOf("gp");
    private static final int A0 = Rars.REGISTERS.indexOf("a0");
    private static final int A1 = Rars.REGISTERS.indexOf("a1");
    private static final int A2 = Rars.REGISTERS.indexOf("a2");
    private static final int A7 = Rars.REGISTERS.indexOf("a7");

    private static final int INITIAL_SP = 0x7fff_effc;
    private static final int INITIAL_GP = 0x1000_8000;
    private static final int LAST_BYTE_OF_ARGUMENTS = 0x7fff_fffc;

    /** How many instructions run between two looks at whether the thread is interrupted. */
    private static final int SLICE = 1 << 16;

    private final Image image;
    private final DecodedInstruction[] text;
    private final Consumer<byte[]> out;
    private final Consumer<byte[]> err;
    private final Memory memory = new Memory();
    private final int[] registers = new int[Rars.REGISTERS.size()];

    /** The index in the text of the instruction that is running. */
    private int current;

    private long executed;
    private int status;

    /** Takes what is to receive the bytes for standard output and for standard error. */
    public Processor(Image image, Consumer<byte[]> out, Consumer<byte[]> err) {
        this.image = image;
        this.out = out;
        this.err = err;
        text = image.text().toArray(new DecodedInstruction[0]);
    }

    /**
     * Runs until the program ends or the thread is interrupted.
     *
     * @throws TargetException if the program does what RARS would stop it for
     */
    public void run(List<String> arguments) throws TargetException {
        registers[SP] = INITIAL_SP;
        registers[GP] = INITIAL_GP;
        try {
            memory.storeBytes(Rars.DATA_START, image.data());
            pass(arguments);
        } catch (SimulatorFault fault) {
            throw new TargetException("the arguments do not fit on the simulator's stack");
        }
        try {
            boolean isRunning = true;
            while (isRunning && !Thread.currentThread().isInterrupted()) {
                isRunning = runSlice();
            }
        } catch (SimulatorFault fault) {
            throw new TargetException(
                    "fault at line " + text[current].line() + " of the assembly: " + fault.getMessage());
        }
    }

    /** The number of instructions executed, which leaves out the {@code ecall} that exits. */
    public long executed() {
        return executed;
    }

    public int status() {
        return status;
    }

    /** The value of {@code a0}, where a course's grader looks for the result. */
    public int result() {
        return registers[A0];
    }

    /** From the top of the stack down: the strings, a zero, the pointers to the strings, and their number. */
    private void pass(List<String> arguments) throws SimulatorFault {
        if (arguments.isEmpty()) {
            return;
        }
        int[] pointers = new int[arguments.size()];
        int lowest = LAST_BYTE_OF_ARGUMENTS + 1;
        for (int i = 0; i < pointers.length; i++) {
            byte[] bytes = arguments.get(i).getBytes(StandardCharsets.UTF_8);
            lowest -= bytes.length + 1;
            memory.storeBytes(lowest, bytes);
            pointers[i] = lowest;
        }
        int below = lowest - 1;
        int zero = below >= INITIAL_SP ? INITIAL_SP : below - below % Rars.WORD - Rars.WORD;
        registers[A0] = pointers.length;
        registers[A1] = zero - pointers.length * Rars.WORD;
        registers[SP] = registers[A1] - Rars.WORD;
        memory.storeWord(registers[SP], pointers.length);
        for (int i = 0; i < pointers.length; i++) {
            memory.storeWord(registers[A1] + i * Rars.WORD, pointers[i]);
        }
    }

    /** Returns whether the program is still running. */
    private boolean runSlice() throws SimulatorFault {
        for (int i = 0; i < SLICE; i++) {
            if (current == text.length) {
                return false;
            }
            DecodedInstruction instruction = text[current];
            if (instruction.mnemonic() == Mnemonic.ECALL && !systemCall()) {
                return false;
            }
            current = execute(instruction);
            registers[0] = 0;
            executed++;
        }
        return true;
    }

    /** Returns the index of the next instruction. */
    private int execute(DecodedInstruction instruction) throws SimulatorFault {
        int[] x = registers;
        int rd = instruction.rd();
        int a = x[instruction.rs1()];
        int b = x[instruction.rs2()];
        int immediate = instruction.immediate();
        boolean isTaken = false;
        switch (instruction.mnemonic()) {
            case ADD -> x[rd] = a + b;
            case SUB -> x[rd] = a - b;
            case AND -> x[rd] = a & b;
            case OR -> x[rd] = a | b;
            case XOR -> x[rd] = a ^ b;
            case SLL -> x[rd] = a << b;
            case SRL -> x[rd] = a >>> b;
            case SRA -> x[rd] = a >> b;
            case SLT -> x[rd] = a < b ? 1 : 0;
            case SLTU -> x[rd] = Integer.compareUnsigned(a, b) < 0 ? 1 : 0;
            case MUL -> x[rd] = a * b;
            case MULH -> x[rd] = upperHalf(a, b);
            case MULHU -> x[rd] = upperHalf(Integer.toUnsignedLong(a), Integer.toUnsignedLong(b));
            case MULHSU -> x[rd] = upperHalf(a, Integer.toUnsignedLong(b));
            case DIV -> x[rd] = b == 0 ? -1 : a / b;
            case DIVU -> x[rd] = b == 0 ? -1 : Integer.divideUnsigned(a, b);
            case REM -> x[rd] = b == 0 ? a : a % b;
            case REMU -> x[rd] = b == 0 ? a : Integer.remainderUnsigned(a, b);
            case ADDI -> x[rd] = a + immediate;
            case ANDI -> x[rd] = a & immediate;
            case ORI -> x[rd] = a | immediate;
            case XORI -> x[rd] = a ^ immediate;
            case SLTI -> x[rd] = a < immediate ? 1 : 0;
            case SLTIU -> x[rd] = Integer.compareUnsigned(a, immediate) < 0 ? 1 : 0;
            case SLLI -> x[rd] = a << immediate;
            case SRLI -> x[rd] = a >>> immediate;
            case SRAI -> x[rd] = a >> immediate;
            case LUI -> x[rd] = immediate;
            case AUIPC -> x[rd] = addressOf(current) + immediate;
            case LW -> x[rd] = memory.loadWord(a + immediate);
            case LB -> x[rd] = memory.loadByte(a + immediate);
            case LBU -> x[rd] = Byte.toUnsignedInt(memory.loadByte(a + immediate));
            case SW -> memory.storeWord(a + immediate, b);
            case SB -> memory.storeByte(a + immediate, b);
            case BEQ -> isTaken = a == b;
            case BNE -> isTaken = a != b;
            case BLT -> isTaken = a < b;
            case BGE -> isTaken = a >= b;
            case BLTU -> isTaken = Integer.compareUnsigned(a, b) < 0;
            case BGEU -> isTaken = Integer.compareUnsigned(a, b) >= 0;
            case JAL -> {
                x[rd] = addressOf(current + 1);
                isTaken = true;
            }
            case JALR -> {
                x[rd] = addressOf(current + 1);
                return indexOf((a + immediate) & ~1);
            }
            case ECALL -> {}
        }
        return current + (isTaken ? immediate / Rars.WORD : 1);
    }

    private static int upperHalf(long a, long b) {
        return (int) ((a * b) >> Integer.SIZE);
    }

    private static int addressOf(int index) {
        return Rars.TEXT_START + index * Rars.WORD;
    }

    private int indexOf(int address) throws SimulatorFault {
        if (address < Rars.TEXT_START || address > addressOf(text.length) || address % Rars.WORD != 0) {
            throw SimulatorFault.at(address, "not that of an instruction");
        }
        return (address - Rars.TEXT_START) / Rars.WORD;
    }

    /** Carries out a system call, and returns whether the program goes on. */
    private boolean systemCall() throws SimulatorFault {
        int argument = registers[A0];
        switch (registers[A7]) {
            case Rars.PRINT_INTEGER -> print(Integer.toString(argument));
            case Rars.PRINT_CHARACTER -> print(Character.toString(argument & 0xff));
            case Rars.PRINT_STRING -> out.accept(memory.loadString(argument));
            case Rars.WRITE -> registers[A0] = write(argument, registers[A1], registers[A2]);
            case Rars.EXIT, Rars.EXIT_WITH_STATUS -> {
                status = registers[A7] == Rars.EXIT ? 0 : argument;
                return false;
            }
            default -> throw new SimulatorFault("the simulator has no system call " + registers[A7]);
        }
        return true;
    }

    private void print(String characters) {
        out.accept(characters.getBytes(StandardCharsets.UTF_8));
    }

    private int write(int descriptor, int address, int length) throws SimulatorFault {
        if ((descriptor != 1 && descriptor != 2) || length < 0) {
            return -1;
        }
        (descriptor == 1 ? out : err).accept(memory.loadBytes(address, length));
        return length;
    }
}

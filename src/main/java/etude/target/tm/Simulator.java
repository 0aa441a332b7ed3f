package etude.target.tm;

import static etude.target.tm.TmInstruction.PC;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import etude.runtime.Printing;
import etude.runtime.Reading;
import etude.runtime.Run;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/** The Tiny Machine. It counts steps as the course's simulators do: the one that halts or faults is included. */
final class Simulator {
    /** The steps between two looks at whether the thread has been interrupted; a power of two. */
    private static final int POLLING_INTERVAL = 1 << 16;

    /** The start of the instruction memory. All the rest holds {@code HALT}. */
    private final TmInstruction[] code;

    private final int[] data;
    private final int[] registers = new int[TmInstruction.REGISTER_COUNT];
    private final Run run;
    private long executed;
    private int lastAddress;
    private @Nullable Fault fault;

    /** Makes a machine in which each of the two memories has {@code size} cells. */
    Simulator(List<TmInstruction> code, int size, Run run) {
        this.code = code.toArray(new TmInstruction[0]);
        this.data = new int[size];
        this.run = run;
    }

    /** Runs the program until it stops, and returns the fault that stopped it, if any. */
    @Nullable
    Fault run(List<Integer> arguments) {
        data[0] = data.length - 1;
        for (int i = 0; i < arguments.size(); i++) {
            data[i + 1] = arguments.get(i);
        }
        while (step()) {
            if ((executed & (POLLING_INTERVAL - 1)) == 0
                    && Thread.currentThread().isInterrupted()) {
                throw new CancellationException("the run was stopped");
            }
        }
        return fault;
    }

    /** Executes one instruction, and tells whether the machine goes on. */
    private boolean step() {
        executed++;
        int address = registers[PC];
        if (!isInRange(address)) {
            return stop(Fault.INSTRUCTION_MEMORY);
        }
        lastAddress = address;
        registers[PC] = address + 1;
        TmInstruction instruction = address < code.length ? code[address] : TmInstruction.HALT;
        int r = instruction.r();
        int s = registers[instruction.s()];
        int a = instruction.d() + s;
        return switch (instruction.opcode()) {
            case HALT -> false;
            case IN -> input(r);
            case OUT -> output(registers[r], OutputFormat.of(instruction));
            case ADD -> set(r, s + registers[instruction.t()]);
            case SUB -> set(r, s - registers[instruction.t()]);
            case MUL -> set(r, s * registers[instruction.t()]);
            case DIV -> divide(r, s, registers[instruction.t()]);
            case LD -> isInRange(a) ? set(r, data[a]) : stop(Fault.DATA_MEMORY);
            case ST -> isInRange(a) ? store(a, registers[r]) : stop(Fault.DATA_MEMORY);
            case LDA -> set(r, a);
            case LDC -> set(r, instruction.d());
            case JLT -> jumpIf(registers[r] < 0, a);
            case JLE -> jumpIf(registers[r] <= 0, a);
            case JGT -> jumpIf(registers[r] > 0, a);
            case JGE -> jumpIf(registers[r] >= 0, a);
            case JEQ -> jumpIf(registers[r] == 0, a);
            case JNE -> jumpIf(registers[r] != 0, a);
        };
    }

    private boolean isInRange(int address) {
        return address >= 0 && address < data.length;
    }

    private boolean set(int register, int value) {
        registers[register] = value;
        return true;
    }

    private boolean store(int address, int value) {
        data[address] = value;
        return true;
    }

    private boolean jumpIf(boolean isTaken, int target) {
        return !isTaken || set(PC, target);
    }

    private boolean divide(int register, int dividend, int divisor) {
        if (divisor == 0) {
            return stop(Fault.DIVISION_BY_ZERO);
        }
        boolean overflows = dividend == Integer.MIN_VALUE && divisor == -1;
        return overflows ? stop(Fault.DIVISION_OVERFLOW) : set(register, dividend / divisor);
    }

    /** Like the course's simulators, it passes over lines that do not start with a number. */
    private boolean input(int register) {
        for (byte[] line = Reading.readLine(run); line != null; line = Reading.readLine(run)) {
            OptionalInt number = new LineScanner(new String(line, ISO_8859_1)).number();
            if (number.isPresent()) {
                return set(register, number.getAsInt());
            }
        }
        return stop(Fault.END_OF_INPUT);
    }

    private boolean output(int value, OutputFormat format) {
        switch (format) {
            case NUMBER_LINE -> Printing.printlnI32(run, value);
            case BOOLEAN_LINE -> Printing.printlnBool(run, value != 0);
            case NUMBER -> Printing.printI32(run, value);
            case CHARACTER -> Printing.printByte(run, value & 0xFF);
        }
        return true;
    }

    private boolean stop(Fault cause) {
        fault = cause;
        return false;
    }

    long executed() {
        return executed;
    }

    /** The address of the last instruction that was fetched. */
    int lastAddress() {
        return lastAddress;
    }

    int register(int number) {
        return registers[number];
    }

    int word(int address) {
        return data[address];
    }
}

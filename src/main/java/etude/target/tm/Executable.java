package etude.target.tm;

import etude.runtime.Failure;
import etude.runtime.Run;
import etude.target.Invocation;
import etude.target.TargetException;
import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;

/** TM code that the simulator can run. Code from the compiler and code from a file word their errors differently. */
interface Executable {
    /** The number of cells in each memory of the course's machine. */
    int COURSE_MEMORY = 1024;

    int DEFAULT_MEMORY = 1 << 20;
    int LARGEST_MEMORY = 1 << 24;

    /** The instruction memory, from address 0 to the last cell that is filled. */
    List<TmInstruction> instructions();

    /** The number of cells that are filled. */
    int instructionCount();

    /** The words that the command line stands for. A wrong argument is a {@link Failure}. */
    List<Integer> arguments(Run run);

    Failure explain(Fault fault, Simulator machine);

    static int memorySize(OptionalInt chosen) throws TargetException {
        int size = chosen.orElse(DEFAULT_MEMORY);
        if (size < 1 || size > LARGEST_MEMORY) {
            throw new TargetException("TM cannot have " + size + " cells; give --memory from 1 to " + LARGEST_MEMORY);
        }
        return size;
    }

    /** Runs the code to its end and returns the exit status. */
    default int simulate(String fileName, Invocation invocation) throws TargetException, IOException {
        int size = memorySize(invocation.memory());
        List<TmInstruction> instructions = instructions();
        int needed = Math.max(instructions.size(), invocation.arguments().size() + 1);
        if (needed > size) {
            throw new TargetException(
                    fileName + " needs " + needed + " cells, but the machine has " + size + "; give a larger --memory");
        }
        Run run = invocation.newRun(fileName);
        Simulator machine = new Simulator(instructions, size, run);
        Runnable program = () -> {
            Fault fault = machine.run(arguments(run));
            if (fault != null) {
                throw explain(fault, machine);
            }
        };
        int status = run.execute(program, 0);
        invocation.reportStatistics(instructionCount(), machine.executed());
        return status;
    }
}

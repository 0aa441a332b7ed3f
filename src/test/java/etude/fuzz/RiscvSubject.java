package etude.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.driver.DriverException;
import etude.driver.TargetMachine;
import etude.target.TargetException;
import etude.target.riscv.simulator.Assembler;
import java.util.List;

/** Any text is assembled for the RISC-V simulator, or refused with the number of a line. */
final class RiscvSubject implements Subject {
    @Override
    public List<String> seeds() throws DriverException {
        return CompiledExamples.on(TargetMachine.RISCV);
    }

    @Override
    public void exercise(byte[] input) {
        try {
            Assembler.assemble(new String(input, UTF_8));
        } catch (TargetException refused) {
            if (!refused.getMessage().startsWith("cannot load line ")) {
                throw new AssertionError("the refusal names no line", refused);
            }
        }
    }
}

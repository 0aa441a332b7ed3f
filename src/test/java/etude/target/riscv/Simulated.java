package etude.target.riscv;

import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.riscv.simulator.Assembler;
import etude.target.riscv.simulator.Processor;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** All that a run of some assembly comes to, on our simulator or on the real RARS. */
record Simulated(Outcome outcome, int a0, long executed) {
    static Simulated of(String assembly, List<String> arguments) throws TargetException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Processor processor = new Processor(Assembler.assemble(assembly), out::writeBytes, err::writeBytes);
        processor.run(arguments);
        Outcome outcome = new Outcome(
                processor.status(), out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
        return new Simulated(outcome, processor.result(), processor.executed());
    }
}

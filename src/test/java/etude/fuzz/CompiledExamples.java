package etude.fuzz;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.Stage;
import etude.driver.TargetMachine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Seeds for the loaders. */
final class CompiledExamples {
    private static final int LINES_PER_SEED = 20;

    private CompiledExamples() {}

    /** The code of some examples, whole and in pieces. A fuzzer gets further with small inputs. */
    static List<String> on(TargetMachine target) throws DriverException {
        List<String> seeds = new ArrayList<>();
        for (String name : List.of("euclid.kln", "primes.kln", "perfect.simp")) {
            Compilation example = Compilation.of(Source.read(Path.of("examples", name)));
            String code =
                    example.emit(Stage.ASM, Options.DEFAULT.withTarget(target)).text();
            seeds.add(code);
            List<String> lines = code.lines().toList();
            for (int i = 0; i < lines.size(); i += LINES_PER_SEED) {
                seeds.add(String.join("\n", lines.subList(i, Math.min(lines.size(), i + LINES_PER_SEED))) + "\n");
            }
        }
        return seeds;
    }
}

package etude.differential;

import etude.driver.DriverException;
import etude.ir.Program;
import etude.target.Outcome;
import etude.target.TargetException;
import etude.target.interp.InterpTarget;
import etude.tools.generate.Sample;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The programs that all mutants share. The unchanged compiler works out each once, when it is first needed. */
final class Corpus {
    private final Sandbox sandbox;
    private final Map<Seed, Subject> subjects = new ConcurrentHashMap<>();

    Corpus(Sandbox sandbox) {
        this.sandbox = sandbox;
    }

    Subject subject(Seed seed) {
        return subjects.computeIfAbsent(seed, this::generate);
    }

    /** An example gets the number 0 as its argument and as its input, so that it has a value that cannot be folded. */
    static Subject subject(Mutant.Example example) throws DriverException, IOException, TargetException {
        List<String> arguments = List.of("0");
        String stdin = "0\n";
        Program program = new Compiler(example.language(), example.source()).program(Configuration.REFERENCE);
        Outcome outcome = Outcome.of(new InterpTarget(), program, arguments, stdin);
        Sample sample = new Sample(example.source(), arguments, stdin, outcome.stdout(), outcome.status());
        return new Subject(Seed.onEveryTarget(example.language()), sample, outcome.stderr());
    }

    private Subject generate(Seed seed) {
        Batch batch = new Batch(sandbox, new Costs());
        try {
            Optional<Subject> subject = batch.add(seed, seed.generate(), List.of());
            if (subject.isEmpty()) {
                throw new IllegalStateException("the unchanged compiler fails: " + batch.finish());
            }
            return subject.get();
        } catch (DriverException | IOException | InterruptedException e) {
            throw new IllegalStateException("cannot run the reference for " + seed, e);
        }
    }
}

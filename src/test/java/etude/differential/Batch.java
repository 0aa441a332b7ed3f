package etude.differential;

import etude.differential.Difference.Kind;
import etude.differential.Difference.Symptom;
import etude.differential.Subject.Run;
import etude.driver.DriverException;
import etude.driver.TargetMachine;
import etude.ir.Program;
import etude.process.Scratch;
import etude.target.Outcome;
import etude.target.Target;
import etude.target.TargetException;
import etude.target.jvm.InterruptibleJvm;
import etude.target.toolchain.NativeBatch;
import etude.target.toolchain.NativeCode;
import etude.tools.generate.Generator;
import etude.tools.generate.Sample;
import etude.tools.generate.model.Behaviour;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;

/**
 * Tries some programs on one thread, and collects the differences. A target that runs in this process is tried at once.
 * Native code waits for {@link #finish}, where all the programs of a target share one run of the linker.
 */
final class Batch {
    /** The status of a process that SIGXCPU has ended. */
    private static final int OUT_OF_TIME = 128 + 24;

    private record NativeProgram(Subject subject, Configuration configuration, String text) {
        Stream<NativeBatch.Request> requests() {
            return subject.runs().stream()
                    .map(run -> new NativeBatch.Request(
                            text,
                            run.arguments(),
                            subject.sample().stdin(),
                            subject.seed().stressesCollector()));
        }
    }

    private final Sandbox sandbox;
    private final Costs costs;
    private final Verification verification;
    private final Map<NativeCode, List<NativeProgram>> waiting = new EnumMap<>(NativeCode.class);
    private final List<Difference> differences = new ArrayList<>();

    Batch(Sandbox sandbox, Costs costs) {
        this(sandbox, costs, Verification.EVERY_PASS);
    }

    Batch(Sandbox sandbox, Costs costs, Verification verification) {
        this.verification = verification;
        this.sandbox = sandbox;
        this.costs = costs;
    }

    /** Tries a sample on the reference. If that agrees with the generator, it tries the configurations too. */
    Optional<Subject> add(Seed seed, Sample sample, List<Configuration> configurations) throws DriverException {
        return add(seed, sample, List.of(), configurations);
    }

    /** Likewise, with all the early endings of a generated program. */
    Optional<Subject> add(Seed seed, Generator.Result generated, List<Configuration> configurations)
            throws DriverException {
        Sample sample = generated.sample();
        return add(seed, sample, generated.earlyEndings().arguments(sample.arguments()), configurations);
    }

    private Optional<Subject> add(
            Seed seed, Sample sample, List<List<String>> endings, List<Configuration> configurations)
            throws DriverException {
        Compiler compiler = new Compiler(seed.language(), sample.source(), verification);
        long start = System.nanoTime();
        Optional<Subject> subject = runReference(seed, sample, endings, compiler);
        costs.add("reference", 1, start);
        subject.ifPresent(each -> attempt(each, compiler, configurations));
        return subject;
    }

    /** Tries a program whose reference has run before. */
    void add(Subject subject, List<Configuration> configurations) throws DriverException {
        attempt(
                subject,
                new Compiler(subject.seed().language(), subject.sample().source(), verification),
                configurations);
    }

    boolean hasDifference() {
        return !differences.isEmpty();
    }

    /** Runs the native code, and returns all differences in the order of their seeds. */
    List<Difference> finish() throws IOException, InterruptedException {
        for (Map.Entry<NativeCode, List<NativeProgram>> each : waiting.entrySet()) {
            long start = System.nanoTime();
            try (Scratch scratch = Scratch.temporary(System.getenv())) {
                runNatively(each.getKey(), each.getValue(), scratch);
            }
            costs.add(each.getKey().toString(), 0, start);
        }
        differences.sort(
                Comparator.comparingLong(difference -> difference.seed().number()));
        return List.copyOf(differences);
    }

    // The generator's own evaluator shares no code with the front ends, so it checks the reference in turn. Of an early
    // ending, it says only that it fails.
    private Optional<Subject> runReference(Seed seed, Sample sample, List<List<String>> endings, Compiler compiler) {
        List<Run> runs = new ArrayList<>();
        try {
            for (int ending = 0; ending <= endings.size(); ending++) {
                List<String> arguments = ending == 0 ? sample.arguments() : endings.get(ending - 1);
                Outcome outcome = run(compiler, Configuration.REFERENCE, arguments, sample.stdin());
                Run run = ending == 0
                        ? Run.of(sample, outcome.stderr())
                        : new Run(
                                ending,
                                arguments,
                                new Outcome(Behaviour.RUNTIME_ERROR, outcome.stdout(), outcome.stderr()));
                if (!compare(seed, Configuration.REFERENCE, run, outcome)) {
                    return Optional.empty();
                }
                runs.add(run);
            }
            return Optional.of(new Subject(seed, sample, runs));
        } catch (Exception | AssertionError | LinkageError | VirtualMachineError failure) {
            noteFailure(seed, Configuration.REFERENCE, runs.size(), failure);
            return Optional.empty();
        }
    }

    private void attempt(Subject subject, Compiler compiler, List<Configuration> configurations) {
        Set<String> texts = new HashSet<>();
        for (Configuration configuration : configurations) {
            long start = System.nanoTime();
            Optional<NativeCode> kind = configuration.nativeCode();
            if (kind.isEmpty()) {
                runAtOnce(subject, compiler, configuration);
            } else {
                try {
                    String text = emit(compiler, configuration, configurations);
                    // Two processors often get the same code.
                    if (texts.add(text)) {
                        waiting.computeIfAbsent(kind.get(), key -> new ArrayList<>())
                                .add(new NativeProgram(subject, configuration, text));
                    }
                } catch (Exception | AssertionError | LinkageError | VirtualMachineError failure) {
                    noteFailure(subject.seed(), configuration, 0, failure);
                }
            }
            costs.add(configuration.target().toString(), configuration.optimizes() ? 1 : 0, start);
        }
    }

    /** Each target but the interpreter would compile the program again for each run, so it gets only the first. */
    private void runAtOnce(Subject subject, Compiler compiler, Configuration configuration) {
        boolean takesAll = configuration.target() == TargetMachine.INTERP;
        for (Run run : takesAll ? subject.runs() : subject.runs().subList(0, 1)) {
            try {
                Outcome outcome = run(
                        compiler,
                        configuration,
                        run.arguments(),
                        subject.sample().stdin());
                if (!compare(subject.seed(), configuration, run, outcome)) {
                    return;
                }
            } catch (Exception | AssertionError | LinkageError | VirtualMachineError failure) {
                noteFailure(subject.seed(), configuration, run.ending(), failure);
                return;
            }
        }
    }

    private static String emit(Compiler compiler, Configuration configuration, List<Configuration> all)
            throws DriverException, TargetException {
        Program program = all.stream().anyMatch(configuration::differsOnlyInCpuFrom)
                ? compiler.copyOfProgram(configuration)
                : compiler.program(configuration);
        return compiler.target(configuration).emit(program).text();
    }

    private Outcome run(Compiler compiler, Configuration configuration, List<String> arguments, String stdin)
            throws DriverException, TargetException, IOException, TimeoutException {
        Program program = compiler.program(configuration);
        Target target = compiler.target(configuration);
        return sandbox.run(
                invocation -> configuration.target() == TargetMachine.JVM
                        ? InterruptibleJvm.run(program, invocation)
                        : target.run(program, invocation),
                arguments,
                stdin);
    }

    /** If the programs cannot be linked together, bisection finds those that the assembler or clang refuses. */
    private void runNatively(NativeCode kind, List<NativeProgram> programs, Scratch scratch)
            throws IOException, InterruptedException {
        NativeBatch executable;
        try {
            executable = NativeBatch.link(
                    kind, programs.stream().map(NativeProgram::text).toList(), scratch.folder());
        } catch (TargetException | AssertionError refusal) {
            if (programs.size() == 1) {
                noteFailure(programs.get(0).subject().seed(), programs.get(0).configuration(), 0, refusal);
            } else {
                runNatively(kind, programs.subList(0, programs.size() / 2), scratch);
                runNatively(kind, programs.subList(programs.size() / 2, programs.size()), scratch);
            }
            return;
        }
        Iterator<Outcome> outcomes = executable
                .runAll(
                        programs.stream().flatMap(NativeProgram::requests).toList(),
                        sandbox.time(),
                        Sandbox.MAX_OUTPUT_BYTES)
                .iterator();
        for (NativeProgram program : programs) {
            boolean agrees = true;
            for (Run run : program.subject().runs()) {
                Outcome outcome = outcomes.next();
                agrees = agrees && compare(program, run, outcome);
            }
        }
    }

    private boolean compare(NativeProgram program, Run run, Outcome outcome) {
        Seed seed = program.subject().seed();
        if (outcome.status() == OUT_OF_TIME && run.expected().status() != OUT_OF_TIME) {
            differences.add(new Difference(seed, program.configuration(), run.ending(), Symptom.ENDLESS));
            return false;
        }
        return compare(seed, program.configuration(), run, outcome);
    }

    private boolean compare(Seed seed, Configuration configuration, Run run, Outcome outcome) {
        Optional<Symptom> symptom = Symptom.between(run.expected(), outcome);
        symptom.ifPresent(each -> differences.add(new Difference(seed, configuration, run.ending(), each)));
        return symptom.isEmpty();
    }

    private void noteFailure(Seed seed, Configuration configuration, int ending, Throwable failure) {
        Symptom symptom;
        if (failure instanceof TimeoutException) {
            symptom = Symptom.ENDLESS;
        } else if (configuration.target() == TargetMachine.INTERP && failure instanceof IllegalStateException) {
            // The interpreter stops a program that does what the IR forbids, such as reading outside an array.
            symptom = new Symptom(Kind.WRONG_RESULT, String.valueOf(failure.getMessage()));
        } else {
            symptom = Symptom.of(failure);
        }
        differences.add(new Difference(seed, configuration, ending, symptom));
    }
}

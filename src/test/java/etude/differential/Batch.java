package etude.differential;

import etude.differential.Difference.Kind;
import etude.differential.Difference.Symptom;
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
import etude.tools.generate.Sample;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeoutException;

/**
 * Tries some programs on one thread, and collects the differences. A target that runs in this process is tried at once.
 * Native code waits for {@link #finish}, where all the programs of a target share one run of the linker.
 */
final class Batch {
    /** The status of a process that SIGXCPU has ended. */
    private static final int OUT_OF_TIME = 128 + 24;

    private record NativeTrial(Subject subject, Configuration configuration, String text) {
        NativeBatch.Request request() {
            Sample sample = subject.sample();
            return new NativeBatch.Request(
                    text, sample.arguments(), sample.stdin(), subject.seed().stressesCollector());
        }
    }

    private final Sandbox sandbox;
    private final Costs costs;
    private final Verification verification;
    private final Map<NativeCode, List<NativeTrial>> waiting = new EnumMap<>(NativeCode.class);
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
        Compiler compiler = new Compiler(seed.language(), sample.source(), verification);
        long start = System.nanoTime();
        Optional<Subject> subject = runReference(seed, sample, compiler);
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
        for (Map.Entry<NativeCode, List<NativeTrial>> each : waiting.entrySet()) {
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

    // The generator's own evaluator shares no code with the front ends, so it checks the reference in turn.
    private Optional<Subject> runReference(Seed seed, Sample sample, Compiler compiler) {
        try {
            Outcome outcome = run(compiler, Configuration.REFERENCE, sample);
            Subject subject = new Subject(seed, sample, outcome.stderr());
            return compare(subject, Configuration.REFERENCE, outcome) ? Optional.of(subject) : Optional.empty();
        } catch (Exception | AssertionError | LinkageError | VirtualMachineError failure) {
            noteFailure(seed, Configuration.REFERENCE, failure);
            return Optional.empty();
        }
    }

    private void attempt(Subject subject, Compiler compiler, List<Configuration> configurations) {
        Set<String> texts = new HashSet<>();
        for (Configuration configuration : configurations) {
            long start = System.nanoTime();
            try {
                Optional<NativeCode> kind = configuration.nativeCode();
                if (kind.isEmpty()) {
                    compare(subject, configuration, run(compiler, configuration, subject.sample()));
                } else {
                    String text = emit(compiler, configuration, configurations);
                    // Two processors often get the same code.
                    if (texts.add(text)) {
                        waiting.computeIfAbsent(kind.get(), key -> new ArrayList<>())
                                .add(new NativeTrial(subject, configuration, text));
                    }
                }
            } catch (Exception | AssertionError | LinkageError | VirtualMachineError failure) {
                noteFailure(subject.seed(), configuration, failure);
            }
            costs.add(configuration.target().toString(), configuration.optimizes() ? 1 : 0, start);
        }
    }

    private static String emit(Compiler compiler, Configuration configuration, List<Configuration> all)
            throws DriverException, TargetException {
        Program program = all.stream().anyMatch(configuration::differsOnlyInCpuFrom)
                ? compiler.copyOfProgram(configuration)
                : compiler.program(configuration);
        return compiler.target(configuration).emit(program).text();
    }

    private Outcome run(Compiler compiler, Configuration configuration, Sample sample)
            throws DriverException, TargetException, IOException, TimeoutException {
        Program program = compiler.program(configuration);
        Target target = compiler.target(configuration);
        return sandbox.run(
                invocation -> configuration.target() == TargetMachine.JVM
                        ? InterruptibleJvm.run(program, invocation)
                        : target.run(program, invocation),
                sample);
    }

    /** If the programs cannot be linked together, bisection finds those that the assembler or clang refuses. */
    private void runNatively(NativeCode kind, List<NativeTrial> trials, Scratch scratch)
            throws IOException, InterruptedException {
        NativeBatch executable;
        try {
            executable = NativeBatch.link(
                    kind, trials.stream().map(NativeTrial::text).toList(), scratch.folder());
        } catch (TargetException | AssertionError refusal) {
            if (trials.size() == 1) {
                noteFailure(trials.get(0).subject().seed(), trials.get(0).configuration(), refusal);
            } else {
                runNatively(kind, trials.subList(0, trials.size() / 2), scratch);
                runNatively(kind, trials.subList(trials.size() / 2, trials.size()), scratch);
            }
            return;
        }
        List<Outcome> outcomes = executable.runAll(
                trials.stream().map(NativeTrial::request).toList(), sandbox.time(), Sandbox.MAX_OUTPUT_BYTES);
        for (int i = 0; i < trials.size(); i++) {
            compare(trials.get(i), outcomes.get(i));
        }
    }

    private void compare(NativeTrial trial, Outcome outcome) {
        if (outcome.status() == OUT_OF_TIME && trial.subject().expected().status() != OUT_OF_TIME) {
            differences.add(new Difference(trial.subject().seed(), trial.configuration(), Symptom.ENDLESS));
        } else {
            compare(trial.subject(), trial.configuration(), outcome);
        }
    }

    private boolean compare(Subject subject, Configuration configuration, Outcome outcome) {
        Optional<Symptom> symptom = Symptom.between(subject.expected(), outcome);
        symptom.ifPresent(each -> differences.add(new Difference(subject.seed(), configuration, each)));
        return symptom.isEmpty();
    }

    private void noteFailure(Seed seed, Configuration configuration, Throwable failure) {
        Symptom symptom;
        if (failure instanceof TimeoutException) {
            symptom = Symptom.ENDLESS;
        } else if (configuration.target() == TargetMachine.INTERP && failure instanceof IllegalStateException) {
            // The interpreter stops a program that does what the IR forbids, such as reading outside an array.
            symptom = new Symptom(Kind.WRONG_RESULT, String.valueOf(failure.getMessage()));
        } else {
            symptom = Symptom.of(failure);
        }
        differences.add(new Difference(seed, configuration, symptom));
    }
}

package etude.differential;

import etude.driver.DriverException;
import etude.driver.TargetMachine;
import etude.process.Scratch;
import etude.target.TargetException;
import etude.tools.generate.GeneratorConfig;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * What {@code mutants/run} starts. Mutation testing measures a test by the planted faults that it finds: DeMillo,
 * Lipton and Sayward, "Hints on Test Data Selection", 1978. Each {@link Mutant} meets the programs of a
 * {@link Campaign}, in the same order and the same configurations, until one shows a difference.
 */
@Command(name = "mutants/run", description = "Plants unsound changes, and counts the programs until each shows.")
final class MutationRun implements Callable<Integer> {
    /** Seeds for each language. Most changes show early, so the batches start small and double. */
    private static final int FIRST_BATCH_SIZE = 4;

    private static final int MAX_BATCH_SIZE = 50;

    @Option(names = "--programs", paramLabel = "N", description = "The most for each language; 1000 by default.")
    private int programs = 1000;

    @Option(names = "--help", usageHelp = true, description = "Shows this text.")
    boolean help;

    @Parameters(paramLabel = "NAME", description = "Only these rows of mutants/mutants.toml.")
    private List<String> names = List.of();

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new MutationRun()).execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        List<Mutant> mutants = new ArrayList<>(Mutant.all());
        List<String> known = mutants.stream().map(Mutant::name).toList();
        if (!known.containsAll(names)) {
            System.err.println("there is no such row; choose among " + String.join(", ", known));
            return 2;
        }
        mutants.removeIf(mutant -> !names.isEmpty() && !names.contains(mutant.name()));
        mutants.removeIf(MutationRun::isSkipped);
        List<Difference> caught = huntAll(mutants);
        if (Campaign.PROGRAMS_OF_A_BUILD < programs) {
            printShare("an ordinary build, with ", Campaign.PROGRAMS_OF_A_BUILD, caught, mutants.size());
        }
        printShare("a run with ", programs, caught, mutants.size());
        return caught.size() == mutants.size() ? 0 : 1;
    }

    private static List<TargetMachine> targetsOf(Mutant mutant) {
        return Campaign.availableTargets().stream()
                .filter(mutant.targets()::contains)
                .toList();
    }

    private static boolean isSkipped(Mutant mutant) {
        boolean isSkipped = targetsOf(mutant).isEmpty();
        if (isSkipped) {
            printRow(mutant, "-", "skipped: this machine cannot run " + mutant.targets());
        }
        return isSkipped;
    }

    private List<Difference> huntAll(List<Mutant> mutants) throws Exception {
        ExecutorService workers =
                Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
        try (Sandbox sandbox = new Sandbox(Sandbox.USUAL_TIME)) {
            Corpus corpus = new Corpus(sandbox);
            List<Future<Optional<Difference>>> results = mutants.stream()
                    .map(mutant -> workers.submit(() -> hunt(mutant, corpus)))
                    .toList();
            List<Difference> caught = new ArrayList<>();
            for (Future<Optional<Difference>> result : results) {
                result.get().ifPresent(caught::add);
            }
            return caught;
        } finally {
            workers.shutdownNow();
        }
    }

    private Optional<Difference> hunt(Mutant mutant, Corpus corpus) {
        try (Scratch overlay = Scratch.temporary(System.getenv())) {
            mutant.compileInto(overlay.folder());
            try (MutantProcess process = new MutantProcess(overlay.folder())) {
                Optional<Difference> first = firstDifference(mutant, process, corpus);
                if (first.isPresent()) {
                    printRow(mutant, first.get().seed().number(), describe(first.get()));
                } else {
                    printRow(mutant, "-", "not caught, " + tryExample(mutant, process));
                }
                return first;
            }
        } catch (IOException | DriverException | TargetException failure) {
            printRow(mutant, "-", "not measured: " + failure.getMessage());
            return Optional.empty();
        }
    }

    private Optional<Difference> firstDifference(Mutant mutant, MutantProcess process, Corpus corpus)
            throws IOException {
        List<TargetMachine> targets = targetsOf(mutant);
        Optional<Difference> first = Optional.empty();
        int done = 0;
        while (first.isEmpty() && done < programs) {
            int size = Math.min(Math.max(FIRST_BATCH_SIZE, Math.min(done, MAX_BATCH_SIZE)), programs - done);
            List<Subject> subjects =
                    Seed.range(done + 1, size, GeneratorConfig.DEFAULT_SIZE, mutant.languages()).stream()
                            .filter(seed -> !seed.configurations(targets).isEmpty())
                            .map(corpus::subject)
                            .toList();
            first = process.firstDifference(subjects, targets);
            done += size;
        }
        return first;
    }

    private static String tryExample(Mutant mutant, MutantProcess process)
            throws IOException, DriverException, TargetException {
        if (mutant.example().isEmpty()) {
            return "and it has no example";
        }
        return process.firstDifference(List.of(Corpus.subject(mutant.example().get())), targetsOf(mutant))
                .map(difference -> "but its example shows it: " + describe(difference))
                .orElse("not even by its example");
    }

    private static String describe(Difference difference) {
        return difference.seed().language() + " on " + difference.configuration() + ", by "
                + difference.symptom().kind().description();
    }

    private static void printRow(Mutant mutant, Object count, String remark) {
        System.out.println(String.format(Locale.ROOT, "%-36s %5s  %s", mutant.name(), count, remark));
    }

    private static void printShare(String run, int programs, List<Difference> caught, int total) {
        long count = caught.stream()
                .filter(difference -> difference.seed().number() <= programs)
                .count();
        System.out.println("Caught by " + run + programs + " programs for each language: " + count + " of " + total
                + " (" + 100 * count / Math.max(1, total) + "%)");
    }
}

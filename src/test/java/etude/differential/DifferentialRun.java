package etude.differential;

import etude.driver.Choices;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.target.Cpu;
import etude.tools.generate.GeneratorConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What {@code differential/run} starts. */
@Command(name = "differential/run", description = "Compares all targets with the interpreter on random programs.")
final class DifferentialRun implements Callable<Integer> {
    /** Where the small programs are saved. */
    static final Path FINDINGS = Path.of("target", "differential");

    /** One fault usually causes many differences, and shrinking is slow. */
    private static final int MAX_FINDINGS = 3;

    @Option(names = "--programs", paramLabel = "N", description = "Programs for each language; 1000 by default.")
    private int programs = 1000;

    @Option(names = "--seed", paramLabel = "S", description = "The first seed; 1 by default.")
    private long seed = 1;

    @Option(names = "--languages", paramLabel = "NAME", split = ",", description = "Only these languages.")
    private List<SourceLanguage> languages = List.of(SourceLanguage.values());

    @Option(names = "--targets", paramLabel = "NAME", split = ",", description = "Only these targets.")
    private List<TargetMachine> targets = Campaign.availableTargets();

    @Option(names = "--cpu", paramLabel = "NAME", split = ",", description = "The processors for all native code.")
    private List<Cpu> cpus = List.of();

    @Option(names = "--size", paramLabel = "N", description = "The generator's size; 3 by default.")
    private int size = GeneratorConfig.DEFAULT_SIZE;

    @Option(names = "--verify-once", description = "Verifies the IR after the last pass only.")
    private boolean verifiesOnce;

    @Option(names = "--help", usageHelp = true, description = "Shows this text.")
    boolean help;

    public static void main(String[] arguments) {
        System.exit(new CommandLine(new DifferentialRun())
                .registerConverter(SourceLanguage.class, SourceLanguage::named)
                .registerConverter(TargetMachine.class, TargetMachine::named)
                .registerConverter(Cpu.class, name -> Choices.named(name, "processor", List.of(Cpu.values())))
                .execute(arguments));
    }

    @Override
    public Integer call() throws Exception {
        if (programs < 1 || !Campaign.availableTargets().containsAll(targets)) {
            System.err.println("ask for at least one program, on targets among " + Campaign.availableTargets());
            return 2;
        }
        if (!cpus.stream().allMatch(cpu -> Cpu.hostIsX86() && Cpu.NATIVE.includes(cpu))) {
            System.err.println("--cpu needs a level of x86-64 that this machine has");
            return 2;
        }
        if (size < 1 || size > GeneratorConfig.MAX_SIZE) {
            System.err.println("the size must be from 1 to " + GeneratorConfig.MAX_SIZE);
            return 2;
        }
        Verification verification = verifiesOnce ? Verification.LAST_PASS : Verification.EVERY_PASS;
        Instant start = Instant.now();
        Costs costs = new Costs();
        List<Difference> differences = new ArrayList<>();
        new Campaign(Seed.range(seed, programs, size, languages), targets, cpus, verification)
                .run(costs, difference -> {
                    System.out.println(difference);
                    differences.add(difference);
                });
        System.out.print(costs.table());
        System.out.println(differences.size() + " differences in "
                + Duration.between(start, Instant.now()).toSeconds() + " s");
        Set<Seed> shrunk = new HashSet<>();
        for (Difference difference : differences) {
            if (shrunk.size() < MAX_FINDINGS && shrunk.add(difference.seed())) {
                System.out.print("\n" + Finding.of(difference).report(FINDINGS));
            }
        }
        return differences.isEmpty() ? 0 : 1;
    }
}

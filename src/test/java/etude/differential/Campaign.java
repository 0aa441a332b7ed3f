package etude.differential;

import etude.driver.DriverException;
import etude.driver.TargetMachine;
import etude.target.Cpu;
import etude.target.toolchain.NativeCode;
import etude.tools.generate.Generator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Differential testing: compares every target and level with the interpreter at {@code -O0}, on random programs.
 * McKeeman, "Differential Testing for Software", 1998. The IR verifier and the allocation checker run along.
 *
 * @param cpus the processors for all native code; if there are none, each seed chooses one
 */
record Campaign(List<Seed> seeds, List<TargetMachine> targets, List<Cpu> cpus, Verification verification) {
    /** The programs for each language in an ordinary build. */
    static final int PROGRAMS_OF_A_BUILD = 14;

    private static final int MAX_BATCH_SIZE = 250;

    /** The targets whose code can run on this machine. */
    static List<TargetMachine> availableTargets() {
        return Stream.of(TargetMachine.values())
                .filter(target -> NativeCode.named(target.toString())
                        .map(NativeCode::isAvailable)
                        .orElse(true))
                .toList();
    }

    /** Uses all cores, and reports the differences on the calling thread, in the order of their seeds. */
    void run(Costs costs, Consumer<Difference> listener) throws InterruptedException, ExecutionException {
        int cores = Runtime.getRuntime().availableProcessors();
        int size = Math.min(MAX_BATCH_SIZE, seeds.size() / cores + 1);
        ExecutorService workers = Executors.newFixedThreadPool(cores);
        try (Sandbox sandbox = new Sandbox(Sandbox.USUAL_TIME)) {
            List<Future<List<Difference>>> batches = new ArrayList<>();
            for (int from = 0; from < seeds.size(); from += size) {
                List<Seed> part = seeds.subList(from, Math.min(from + size, seeds.size()));
                batches.add(workers.submit(() -> runBatch(part, sandbox, costs)));
            }
            for (Future<List<Difference>> batch : batches) {
                batch.get().forEach(listener);
            }
        } finally {
            workers.shutdownNow();
        }
    }

    private List<Difference> runBatch(List<Seed> part, Sandbox sandbox, Costs costs)
            throws DriverException, IOException, InterruptedException {
        Batch batch = new Batch(sandbox, costs, verification);
        for (Seed seed : part) {
            List<Configuration> configurations = configurationsOf(seed);
            if (!configurations.isEmpty()) {
                long start = System.nanoTime();
                Generator.Result generated = seed.generate();
                costs.add("generator", 1, start);
                batch.add(seed, generated, configurations);
            }
        }
        return batch.finish();
    }

    private List<Configuration> configurationsOf(Seed seed) {
        return seed.configurations(targets).stream()
                .flatMap(
                        each -> cpus.isEmpty() ? Stream.of(each) : cpus.stream().map(each::on))
                .distinct()
                .toList();
    }
}

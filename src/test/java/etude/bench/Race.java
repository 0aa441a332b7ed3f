package etude.bench;

import static etude.bench.Stopwatch.seconds;
import static etude.bench.Stopwatch.words;

import etude.driver.SourceLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times the benchmarks as Etude compiles them, beside what other compilers make of them. */
record Race(Path scratch) {
    /** So that one program whose work an optimization removes cannot hide the others in the mean. */
    private static final double LEAST_RATIO = 0.5;

    /** The ratio of each benchmark to its twin, and then their geometric mean and the worst. */
    Map<String, Double> againstC(String target, String compiler, String level)
            throws IOException, InterruptedException {
        Map<String, Double> ratios = each(Benchmark.of(SourceLanguage.values()), target, compiler, level);
        double logSum = ratios.values().stream()
                .mapToDouble(ratio -> Math.log(Math.max(ratio, LEAST_RATIO)))
                .sum();
        double worst = Collections.max(ratios.values());
        ratios.put("geometric mean", Math.exp(logSum / ratios.size()));
        ratios.put("worst", worst);
        return ratios;
    }

    /** The ratio of each of the benchmarks to its twin. */
    Map<String, Double> each(List<Benchmark> benchmarks, String target, String compiler, String level)
            throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        Path twin = scratch.resolve("twin");
        for (Benchmark benchmark : benchmarks) {
            seconds(compiler, level, "-fwrapv", benchmark.twin(), "-o", twin, "-lm");
            ratios.put(benchmark.name(), benchmark.ratio(ours(benchmark, target), words(twin)));
        }
        return ratios;
    }

    /** On the JVM the time includes starting it and compiling the program, as it does for a user. */
    private List<String> ours(Benchmark benchmark, String target) throws IOException, InterruptedException {
        if (target.equals("jvm")) {
            return words("./etude", "run", "--target", target, benchmark.source());
        }
        Path executable = scratch.resolve("ours");
        seconds("./etude", "build", "--target", target, benchmark.source(), "-o", executable);
        return words(executable);
    }

    /** The k0 benchmarks are Kotlin too. Each compiler writes a jar that runs by itself. */
    Map<String, Double> againstKotlin() throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        Path ours = scratch.resolve("ours.jar");
        Path theirs = scratch.resolve("theirs.jar");
        for (Benchmark benchmark : Benchmark.of(SourceLanguage.K0)) {
            double compiling = seconds("./etude", "build", "--target", "jvm", benchmark.source(), "-o", ours)
                    / seconds("kotlinc", benchmark.source(), "-include-runtime", "-d", theirs);
            ratios.put(benchmark.name() + ", compile", compiling);
            ratios.put(
                    benchmark.name() + ", run",
                    benchmark.ratio(words("java", "-jar", ours), words("java", "-jar", theirs)));
        }
        return ratios;
    }
}

package etude.bench;

import static etude.bench.Stopwatch.seconds;
import static etude.bench.Stopwatch.words;

import etude.driver.SourceLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Times the benchmarks as Etude compiles them, beside what other compilers make of them. */
record Race(Path scratch) {
    /** So that one program whose work an optimization removes cannot hide the others in the mean. */
    private static final double LEAST_RATIO = 0.5;

    /** The ratio of each benchmark to its twin, and then their geometric mean and the worst. */
    Map<String, Double> withSummary(List<Benchmark> benchmarks, Contest contest)
            throws IOException, InterruptedException {
        return withSummary(each(benchmarks, contest));
    }

    private static Map<String, Double> withSummary(Map<String, Double> ratios) {
        double logSum = ratios.values().stream()
                .mapToDouble(ratio -> Math.log(Math.max(ratio, LEAST_RATIO)))
                .sum();
        double worst = Collections.max(ratios.values());
        ratios.put("geometric mean", Math.exp(logSum / ratios.size()));
        ratios.put("worst", worst);
        return ratios;
    }

    /** The ratio of each of the benchmarks to its twin. */
    Map<String, Double> each(List<Benchmark> benchmarks, Contest contest) throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        for (Benchmark benchmark : benchmarks) {
            ratios.put(benchmark.name(), benchmark.ratio(ours(benchmark, contest), twins(benchmark, contest)));
        }
        return ratios;
    }

    private List<List<String>> twins(Benchmark benchmark, Contest contest) throws IOException, InterruptedException {
        List<List<String>> twins = new ArrayList<>();
        for (List<String> compiler : contest.peers()) {
            Path twin = scratch.resolve("twin" + twins.size());
            Stopwatch.time(
                    join(compiler, words("-fwrapv", "-ffp-contract=off", benchmark.twin(), "-o", twin, "-lm")), "");
            twins.add(words(twin));
        }
        return twins;
    }

    /** On the JVM the time includes starting it and compiling the program, as it does for a user. */
    private List<String> ours(Benchmark benchmark, Contest contest) throws IOException, InterruptedException {
        List<String> arguments = join(contest.flags(), words("--target", contest.target(), benchmark.source()));
        if (contest.target().equals("jvm")) {
            return join(words("./etude", "run"), arguments);
        }
        Path executable = scratch.resolve("ours");
        Stopwatch.time(join(words("./etude", "build", "-o", executable), arguments), "");
        return words(executable);
    }

    private static List<String> join(List<String> first, List<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }

    /** The jars of the kernels that have a twin in Java. Both sides include the start of the JVM. */
    Map<String, Double> againstJava() throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        for (Benchmark benchmark : Benchmark.kernels()) {
            if (Files.exists(benchmark.javaTwin())) {
                Path jar = scratch.resolve("twin.jar");
                Path classes = Files.createTempDirectory(scratch, "classes");
                seconds("javac", "-d", classes, benchmark.javaTwin());
                seconds("jar", "cfe", jar, benchmark.javaClass(), "-C", classes, ".");
                ratios.put(
                        benchmark.name(),
                        benchmark.ratio(jarOf(benchmark, "-O2"), List.of(words("java", "-jar", jar))));
            }
        }
        return withSummary(ratios);
    }

    /** The jar of each benchmark at {@code -O2}, against that at {@code -O0}. */
    Map<String, Double> againstUnoptimizedJar() throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        for (Benchmark benchmark : Benchmark.all()) {
            ratios.put(benchmark.name(), benchmark.ratio(jarOf(benchmark, "-O2"), List.of(jarOf(benchmark, "-O0"))));
        }
        return withSummary(ratios);
    }

    private List<String> jarOf(Benchmark benchmark, String level) throws IOException, InterruptedException {
        Path jar = scratch.resolve("ours" + level + ".jar");
        seconds("./etude", "build", "--target", "jvm", level, benchmark.source(), "-o", jar);
        return words("java", "-jar", jar);
    }

    /** The k0 benchmarks are Kotlin too. Each compiler writes a jar that runs by itself. */
    Map<String, Double> againstKotlin() throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        Path ours = scratch.resolve("ours.jar");
        Path theirs = scratch.resolve("theirs.jar");
        for (Benchmark benchmark : Benchmark.scalar(SourceLanguage.K0)) {
            double compiling = seconds("./etude", "build", "--target", "jvm", benchmark.source(), "-o", ours)
                    / seconds("kotlinc", benchmark.source(), "-include-runtime", "-d", theirs);
            ratios.put(benchmark.name() + ", compile", compiling);
            ratios.put(
                    benchmark.name() + ", run",
                    benchmark.ratio(words("java", "-jar", ours), List.of(words("java", "-jar", theirs))));
        }
        return ratios;
    }
}

package etude.bench;

import etude.driver.SourceLanguage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** What {@code bench/run} starts. It is no part of the tests. */
public final class Main {
    private Main() {}

    /** Takes a scratch folder, and then the names of the measures. */
    public static void main(String[] arguments) throws IOException, InterruptedException {
        Path scratch = Path.of(arguments[0]);
        for (String name : List.of(arguments).subList(1, arguments.length)) {
            Map<String, Double> ratios = measure(name, scratch);
            System.out.println(name);
            ratios.forEach((label, ratio) -> System.out.printf(Locale.ROOT, "  %-36s %5.2f%n", label, ratio));
            if (name.equals("kernels-native")) {
                Files.writeString(
                        Path.of("target/performance.svg"),
                        Chart.of("Run time with --cpu native, with the fastest C build as 1", ratios));
            }
        }
    }

    private static Map<String, Double> measure(String name, Path scratch) throws IOException, InterruptedException {
        Race race = new Race(scratch);
        return switch (name) {
            case "kernels-native" -> race.withSummary(Benchmark.kernels(), Contest.NATIVE);
            case "kernels" -> race.withSummary(Benchmark.kernels(), Contest.X86_64);
            case "kernels-llvm" -> race.withSummary(Benchmark.kernels(), Contest.LLVM);
            case "kernels-jvm" -> race.withSummary(Benchmark.kernels(), Contest.JVM);
            case "java" -> race.againstJava();
            case "jvm-levels" -> race.againstUnoptimizedJar();
            case "controls-native" -> race.each(Benchmark.in("controls"), Contest.NATIVE);
            case "controls" -> race.each(Benchmark.in("controls"), Contest.X86_64);
            case "controls-llvm" -> race.each(Benchmark.in("controls"), Contest.LLVM);
            case "x86-64" -> race.withSummary(Benchmark.scalar(SourceLanguage.values()), Contest.X86_64);
            case "llvm" -> race.withSummary(Benchmark.scalar(SourceLanguage.values()), Contest.LLVM);
            case "jvm" -> race.withSummary(Benchmark.scalar(SourceLanguage.values()), Contest.JVM);
            case "extra" -> race.each(Benchmark.in("extra"), Contest.X86_64);
            case "kotlin" -> race.againstKotlin();
            case "latency" -> new Latency(scratch).measure();
            case "editor" -> new EditorLatency().measure();
            default -> throw new IllegalArgumentException("there is no measure " + name);
        };
    }
}

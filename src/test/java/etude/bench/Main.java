package etude.bench;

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
            if (name.equals("x86-64")) {
                Files.writeString(
                        Path.of("target/performance.svg"), Chart.of("Run time on x86-64, with gcc -O2 as 1", ratios));
            }
        }
    }

    private static Map<String, Double> measure(String name, Path scratch) throws IOException, InterruptedException {
        return switch (name) {
            case "x86-64", "jvm" -> new Race(scratch).againstC(name, "gcc", "-O2");
            case "llvm" ->
                new Race(scratch).againstC(name, System.getenv().getOrDefault("ETUDE_CLANG", "clang-19"), "-O3");
            case "extra" -> new Race(scratch).each(Benchmark.extra(), "x86-64", "gcc", "-O2");
            case "kotlin" -> new Race(scratch).againstKotlin();
            case "latency" -> new Latency(scratch).measure();
            case "editor" -> new EditorLatency().measure();
            default -> throw new IllegalArgumentException("there is no measure " + name);
        };
    }
}

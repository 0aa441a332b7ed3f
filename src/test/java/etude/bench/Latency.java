package etude.bench;

import static etude.bench.Stopwatch.seconds;
import static etude.bench.Stopwatch.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;

/** Times Etude itself: how soon it answers, and how its time grows with the source. */
record Latency(Path scratch) {
    private static final int START_RUNS = 10;

    Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        ratios.put("run one line / bare JVM", start());
        ratios.put("build 1,000 functions / gcc -O2", large());
        ratios.put("3,000 functions / 300", build(new LargeProgram(3000, 3)) / build(new LargeProgram(300, 3)));
        ratios.put(
                "4,000 loops in one function / 400",
                build(new LargeProgram(1, 4000)) / build(new LargeProgram(1, 400)));
        return ratios;
    }

    private double start() throws IOException, InterruptedException {
        Path java = Files.writeString(
                scratch.resolve("Bare.java"),
                "class Bare { public static void main(String[] a) { System.out.println(6); } }");
        Path klein = Files.writeString(scratch.resolve("line.kln"), "function main(n : integer) : integer  n + 1\n");
        seconds("javac", java);
        return Stopwatch.ratio(
                words("./etude", "run", klein, 5), words("java", "-cp", scratch, "Bare"), "", "6\n", START_RUNS);
    }

    private double large() throws IOException, InterruptedException {
        LargeProgram program = new LargeProgram(1000, 3);
        Path twin = scratch.resolve("twin");
        Path c = Files.writeString(scratch.resolve("large.c"), program.inC());
        double ratio = build(program) / seconds("gcc", "-O2", "-fwrapv", c, "-o", twin);
        if (!Stopwatch.time(words(twin), "7\n")
                .stdout()
                .equals(Stopwatch.time(words(executable()), "7\n").stdout())) {
            throw new IOException("the large program and its twin disagree");
        }
        return ratio;
    }

    private double build(LargeProgram program) throws IOException, InterruptedException {
        Path source = Files.writeString(scratch.resolve("large.hy"), program.inHy());
        return seconds("./etude", "build", "--target", "x86-64", source, "-o", executable());
    }

    private Path executable() {
        return scratch.resolve("ours");
    }
}

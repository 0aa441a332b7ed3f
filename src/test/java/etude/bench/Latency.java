package etude.bench;

import static etude.bench.Stopwatch.seconds;
import static etude.bench.Stopwatch.words;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Times Etude itself: how soon it answers, and how its time grows with the source. */
record Latency(Path scratch) {
    private static final int START_RUNS = 10;

    /** The wall time of a build, and the most memory that one of its processes held. */
    private record Cost(double seconds, double kilobytes) {}

    Map<String, Double> measure() throws IOException, InterruptedException {
        Map<String, Double> ratios = new LinkedHashMap<>();
        ratios.put("run one line / bare JVM", start());
        ratios.put("build 1,000 functions / gcc -O2", large());
        growth("3,000 functions / 300", new LargeProgram(3000, 3).inHy(), new LargeProgram(300, 3).inHy(), ratios);
        growth("4,000 loops / 400", new LargeProgram(1, 4000).inHy(), new LargeProgram(1, 400).inHy(), ratios);
        growth("4,000 arms / 400", arms(4000), arms(400), ratios);
        growth("400,000 additions / 40,000", additions(400_000), additions(40_000), ratios);
        return ratios;
    }

    /** Each {@code else if} arm assigns another variable, and all of them are used afterwards. */
    private static String arms(int count) {
        StringBuilder declarations = new StringBuilder("var n = read_int();\n");
        StringBuilder arms = new StringBuilder();
        StringBuilder sum = new StringBuilder("n");
        for (int i = 0; i < count; i++) {
            declarations.append("var x" + i + " = n + " + i + ";\n");
            arms.append("if n == " + i + " then { x" + i + " = n * n; } else\n");
            sum.append(" + x" + i);
        }
        return declarations + arms.toString() + "{ };\n" + sum + "\n";
    }

    private static String additions(int count) {
        return "var m = read_int(); var n = read_int();\nn" + "+m+n".repeat(count / 2) + "\n";
    }

    private void growth(String label, String large, String small, Map<String, Double> ratios)
            throws IOException, InterruptedException {
        Cost more = build(large);
        Cost less = build(small);
        ratios.put(label + ", time", more.seconds() / less.seconds());
        ratios.put(label + ", memory", more.kilobytes() / less.kilobytes());
    }

    private double start() throws IOException, InterruptedException {
        Path java = Files.writeString(
                scratch.resolve("Bare.java"),
                "class Bare { public static void main(String[] a) { System.out.println(6); } }");
        Path klein = Files.writeString(scratch.resolve("line.kln"), "function main(n : integer) : integer  n + 1\n");
        seconds("javac", java);
        return Stopwatch.ratio(
                words("./etude", "run", klein, 5),
                List.of(words("java", "-cp", scratch, "Bare")),
                "",
                "6\n"::equals,
                START_RUNS);
    }

    private double large() throws IOException, InterruptedException {
        LargeProgram program = new LargeProgram(1000, 3);
        Path twin = scratch.resolve("twin");
        Path c = Files.writeString(scratch.resolve("large.c"), program.inC());
        double ratio = build(program.inHy()).seconds() / seconds("gcc", "-O2", "-fwrapv", c, "-o", twin);
        if (!Stopwatch.time(words(twin), "7\n")
                .stdout()
                .equals(Stopwatch.time(words(executable()), "7\n").stdout())) {
            throw new IOException("the large program and its twin disagree");
        }
        return ratio;
    }

    private Cost build(String program) throws IOException, InterruptedException {
        Path source = Files.writeString(scratch.resolve("large.hy"), program);
        Path peak = scratch.resolve("peak");
        double seconds = seconds(
                "time", "-f", "%M", "-o", peak, "./etude", "build", "--target", "x86-64", source, "-o", executable());
        return new Cost(seconds, Double.parseDouble(Files.readString(peak)));
    }

    private Path executable() {
        return scratch.resolve("ours");
    }
}

package etude.bench;

import etude.driver.SourceLanguage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** A program in {@code bench/}, with its twin in C, its input and its expected output. */
record Benchmark(Path source, TomlTable table) {
    private static final int RUNS = 3;

    /** Programs of the kinds on which optimizing compilers differ: array loops, interpreters, strings and calls. */
    static List<Benchmark> kernels() throws IOException {
        return byLanguage(
                Path.of("bench", "kernels"),
                SourceLanguage.KLEIN,
                SourceLanguage.HY,
                SourceLanguage.K0,
                SourceLanguage.EK);
    }

    /** Scalar loops and recursions, three for each language. */
    static List<Benchmark> scalar(SourceLanguage... languages) throws IOException {
        return byLanguage(Path.of("bench"), languages);
    }

    static List<Benchmark> all() throws IOException {
        return Stream.of(kernels(), in("controls"), scalar(SourceLanguage.values()), in("extra"))
                .flatMap(List::stream)
                .toList();
    }

    private static List<Benchmark> byLanguage(Path set, SourceLanguage... languages) throws IOException {
        List<Benchmark> benchmarks = new ArrayList<>();
        for (SourceLanguage language : languages) {
            Path folder = set.resolve(language.toString());
            for (TomlTable row : rows(folder)) {
                benchmarks.add(new Benchmark(folder.resolve(row.getString("name") + language.extension()), row));
            }
        }
        return benchmarks;
    }

    /** The programs of a folder that is not divided by language, so that each row names its source. */
    static List<Benchmark> in(String name) throws IOException {
        Path folder = Path.of("bench", name);
        return rows(folder).stream()
                .map(row -> new Benchmark(folder.resolve(row.getString("source")), row))
                .toList();
    }

    private static List<TomlTable> rows(Path folder) throws IOException {
        return Toml.parse(folder.resolve("benchmarks.toml")).getArray("benchmark").toList().stream()
                .map(TomlTable.class::cast)
                .toList();
    }

    String name() {
        return source.getParent().getFileName() + "/" + table.getString("name");
    }

    Path twin() {
        return source.resolveSibling(table.getString("name") + ".c");
    }

    /** Only some programs have one. */
    Path javaTwin() {
        return Path.of("bench", "java", javaClass() + ".java");
    }

    String javaClass() {
        String name = table.getString("name");
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /** The time of one command that runs this program, as a multiple of that of the fastest peer. */
    double ratio(List<String> ours, List<List<String>> peers) throws IOException, InterruptedException {
        return Stopwatch.ratio(
                withArguments(ours),
                peers.stream().map(this::withArguments).toList(),
                table.getString("stdin"),
                this::isExpected,
                RUNS);
    }

    /** A long output is stored as its digest. */
    private boolean isExpected(String stdout) {
        return table.contains("stdout_sha256")
                ? sha256(stdout).equals(table.getString("stdout_sha256"))
                : stdout.equals(table.getString("stdout"));
    }

    private static String sha256(String text) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8)));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JDK has SHA-256", e);
        }
    }

    private List<String> withArguments(List<String> command) {
        List<String> words = new ArrayList<>(command);
        table.getArrayOrEmpty("args").toList().forEach(argument -> words.add(argument.toString()));
        return words;
    }
}

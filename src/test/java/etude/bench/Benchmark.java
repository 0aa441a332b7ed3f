package etude.bench;

import etude.driver.SourceLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** A program in {@code bench/}, with its twin in C, its input and its expected output. */
record Benchmark(Path source, TomlTable table) {
    private static final int RUNS = 3;

    static List<Benchmark> of(SourceLanguage... languages) throws IOException {
        List<Benchmark> benchmarks = new ArrayList<>();
        for (SourceLanguage language : languages) {
            Path folder = Path.of("bench", language.toString());
            for (TomlTable row : rows(folder)) {
                benchmarks.add(new Benchmark(folder.resolve(row.getString("name") + language.extension()), row));
            }
        }
        return benchmarks;
    }

    /** The programs that each show one optimization. They are not part of the mean. */
    static List<Benchmark> extra() throws IOException {
        Path folder = Path.of("bench", "extra");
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
        return Path.of("bench", name() + ".c");
    }

    /** The time of one command that runs this program, as a multiple of another's. */
    double ratio(List<String> ours, List<String> peer) throws IOException, InterruptedException {
        return Stopwatch.ratio(
                withArguments(ours), withArguments(peer), table.getString("stdin"), table.getString("stdout"), RUNS);
    }

    private List<String> withArguments(List<String> command) {
        List<String> words = new ArrayList<>(command);
        table.getArrayOrEmpty("args").toList().forEach(argument -> words.add(argument.toString()));
        return words;
    }
}

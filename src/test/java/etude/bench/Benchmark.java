package etude.bench;

import etude.api.SourceLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlTable;

/** A program in {@code bench/}, with its twin in C, its input and its expected output. */
record Benchmark(SourceLanguage language, TomlTable table) {
    private static final int RUNS = 3;

    static List<Benchmark> of(SourceLanguage... languages) throws IOException {
        List<Benchmark> benchmarks = new ArrayList<>();
        for (SourceLanguage language : languages) {
            Path list = Path.of("bench", language.toString(), "benchmarks.toml");
            for (Object row : Toml.parse(list).getArray("benchmark").toList()) {
                benchmarks.add(new Benchmark(language, (TomlTable) row));
            }
        }
        return benchmarks;
    }

    String name() {
        return language + "/" + table.getString("name");
    }

    Path source() {
        return Path.of("bench", name() + language.extension());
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

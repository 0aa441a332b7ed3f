package etude.tools.play;

import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.driver.limited.RunLimits;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** The choices that the page offers: languages with their examples, and targets. */
record Catalogue(List<Language> languages, List<Target> targets, Bounds limits) {
    record Language(
            SourceLanguage name,
            String title,
            String extension,
            List<TargetMachine> targets,
            List<String> editions,
            boolean hasStrict,
            List<Example> examples) {}

    record Example(
            String name,
            String source,
            String arguments,
            String input,
            @Nullable String edition) {}

    record Target(TargetMachine name, boolean allocatesRegisters) {}

    record Bounds(long seconds, long megabytes, long outputBytes, int sourceBytes) {}

    static Catalogue read(RunLimits limits) throws IOException {
        TomlParseResult index = Toml.parse(text("index.toml"));
        if (index.hasErrors()) {
            throw new IllegalStateException(
                    "the index of the examples is malformed", index.errors().get(0));
        }
        List<Language> languages = new ArrayList<>();
        for (SourceLanguage language : SourceLanguage.values()) {
            languages.add(new Language(
                    language,
                    language.title(),
                    language.extension(),
                    language.targets(),
                    language.editions(),
                    language.hasStrictMode(),
                    examples(index, language)));
        }
        List<Target> targets = Stream.of(TargetMachine.values())
                .map(target -> new Target(target, target.allocatesRegisters()))
                .toList();
        Bounds bounds = new Bounds(
                limits.time().toSeconds(), limits.memoryBytes() >> 20, limits.outputBytes(), Guard.MAX_SOURCE_BYTES);
        return new Catalogue(languages, targets, bounds);
    }

    private static List<Example> examples(TomlTable index, SourceLanguage language) throws IOException {
        List<Example> examples = new ArrayList<>();
        for (String file : index.keySet()) {
            if (file.endsWith(language.extension())) {
                TomlTable entry = index.getTableOrEmpty(List.of(file));
                examples.add(new Example(
                        file.substring(file.lastIndexOf('/') + 1, file.lastIndexOf('.')),
                        text(file),
                        entry.getString("arguments", () -> ""),
                        entry.getString("input", () -> ""),
                        entry.getString("edition")));
            }
        }
        return examples;
    }

    private static String text(String file) throws IOException {
        byte[] bytes = Assets.read("/examples/" + file).orElseThrow(() -> new IOException("no example " + file));
        return new String(bytes, StandardCharsets.UTF_8).replace("\r\n", "\n");
    }
}

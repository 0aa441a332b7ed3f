package etude.differential;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.tools.ToolProvider;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * One unsound change to the compiler: a row of {@code mutants/mutants.toml}.
 *
 * @param languages with {@code targets}, where the change can show; the others are not tried
 */
record Mutant(
        String name,
        String unsound,
        Path file,
        String find,
        String replacement,
        List<SourceLanguage> languages,
        List<TargetMachine> targets,
        Optional<Example> example) {
    /** A program that shows the change, as proof that it is unsound even if no generated program does. */
    record Example(SourceLanguage language, String source) {}

    private static final Path TABLE = Path.of("mutants", "mutants.toml");
    private static final Path SOURCES = Path.of("src", "main", "java", "etude");
    private static final Long FORMAT = 1L;
    private static final List<String> KEYS =
            List.of("name", "unsound", "file", "find", "replace", "languages", "targets", "example");

    private interface Names<T> {
        T named(String name) throws DriverException;
    }

    static List<Mutant> all() throws IOException, DriverException {
        TomlParseResult table = Toml.parse(TABLE);
        if (table.hasErrors()) {
            throw new IOException(TABLE + ": " + table.errors().get(0));
        }
        if (!FORMAT.equals(table.get("format"))) {
            throw new IOException(TABLE + " must have `format = " + FORMAT + "`");
        }
        TomlArray rows = table.getArrayOrEmpty("mutant");
        List<Mutant> mutants = new ArrayList<>();
        for (int i = 0; i < rows.size(); i++) {
            mutants.add(of(rows.getTable(i)));
        }
        return mutants;
    }

    private static Mutant of(TomlTable row) throws IOException, DriverException {
        if (!KEYS.containsAll(row.keySet())) {
            throw new IOException(TABLE + ": the row " + row.get("name") + " has a key that is not among " + KEYS);
        }
        return new Mutant(
                text(row, "name"),
                text(row, "unsound"),
                SOURCES.resolve(text(row, "file")),
                text(row, "find"),
                text(row, "replace"),
                choices(row, "languages", SourceLanguage::named, SourceLanguage.values()),
                choices(row, "targets", TargetMachine::named, TargetMachine.values()),
                example(row.getTableOrEmpty("example")));
    }

    private static Optional<Example> example(TomlTable sources) throws DriverException {
        if (sources.isEmpty()) {
            return Optional.empty();
        }
        String language = sources.keySet().iterator().next();
        return Optional.of(new Example(SourceLanguage.named(language), sources.getString(language)));
    }

    private static String text(TomlTable row, String key) throws IOException {
        if (row.get(key) instanceof String text) {
            return text;
        }
        throw new IOException(TABLE + ": the row " + row.get("name") + " needs a string for `" + key + "`");
    }

    private static <T> List<T> choices(TomlTable row, String key, Names<T> names, T[] all) throws DriverException {
        List<T> chosen = new ArrayList<>();
        for (Object name : row.getArrayOrEmpty(key).toList()) {
            chosen.add(names.named(name.toString()));
        }
        return chosen.isEmpty() ? List.of(all) : chosen;
    }

    /** The text of the file with the change in it. White space does not count, since the formatter moves it. */
    String mutatedSource() throws IOException {
        String source = Files.readString(file);
        String pattern = find.codePoints()
                .filter(character -> !Character.isWhitespace(character))
                .mapToObj(character -> Pattern.quote(Character.toString(character)))
                .collect(Collectors.joining("\\s*"));
        List<MatchResult> places =
                Pattern.compile(pattern).matcher(source).results().toList();
        if (places.size() != 1) {
            throw new IOException(name + ": the text to find occurs " + places.size() + " times in " + file);
        }
        return source.substring(0, places.get(0).start())
                + replacement
                + source.substring(places.get(0).end());
    }

    /** Compiles a changed copy of the file into a folder, which then can stand first on a class path. */
    void compileInto(Path overlay) throws IOException {
        Path copy = Files.writeString(overlay.resolve(file.getFileName()), mutatedSource());
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        String[] arguments = {
            "-proc:none", "-encoding", "UTF-8", "-XDstringConcat=inline", "-d", overlay.toString(), copy.toString()
        };
        if (ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments) != 0) {
            throw new IOException(name + " does not compile:\n" + messages.toString(StandardCharsets.UTF_8));
        }
    }
}

package etude;

import static org.assertj.core.api.Assertions.assertThat;

import etude.api.Compilation;
import etude.api.Dialect;
import etude.api.EtudeException;
import etude.api.Source;
import etude.api.SourceLanguage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tomlj.Toml;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** One case of a language's suite in {@code conformance/}. */
public record ConformanceCase(SourceLanguage language, TomlTable table) {
    static final Path SUITES = Path.of("conformance");
    private static final int RUNTIME_ERROR = 3;

    public static List<ConformanceCase> of(SourceLanguage language) throws IOException {
        TomlParseResult suite = Toml.parse(SUITES.resolve(language + ".toml"));
        assertThat(suite.errors()).isEmpty();
        return suite.getArray("case").toList().stream()
                .map(table -> new ConformanceCase(language, (TomlTable) table))
                .toList();
    }

    public boolean isLegal() {
        return !table.contains("reject_line");
    }

    public String stdout() {
        return table.getString("stdout");
    }

    public Compilation analyse() throws EtudeException {
        return Compilation.of(Source.of("case" + language.extension(), table.getString("source")), dialect());
    }

    /** A case may have the keys {@code strict} and {@code edition}, for the options of those names. */
    Dialect dialect() {
        Dialect dialect = Dialect.DEFAULT.withStrictness(table.getBoolean("strict", () -> false));
        return table.contains("edition") ? dialect.withEdition(table.getString("edition")) : dialect;
    }

    public List<String> arguments() {
        return table.getArrayOrEmpty("args").toList().stream()
                .map(String.class::cast)
                .toList();
    }

    public String stdin() {
        return table.getString("stdin", () -> "");
    }

    public boolean traps() {
        return table.getBoolean("traps", () -> false);
    }

    public long status() {
        return traps() ? RUNTIME_ERROR : table.getLong("exit", () -> 0);
    }

    @Override
    public String toString() {
        return language + "/" + table.getString("name");
    }
}

package etude.tools.grade.suite;

import etude.driver.DriverException;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Reads a suite file, in the format that {@code docs/grading.md} describes. A mistake is refused with its line.
 *
 * <p>Instructors keep these files for years, so every release reads all earlier formats. A new key, or a new meaning for
 * an old one, takes a new format number.
 */
public final class Suite {
    private static final long NEWEST_FORMAT = 1;
    private static final String FORMAT = "format";
    private static final String CASE = "case";

    private Suite() {}

    /** The language's conformance suite, which is packed with Etude. */
    public static List<SuiteCase> builtIn(SourceLanguage language) throws DriverException {
        String name = "conformance/" + language + ".toml";
        try (InputStream in = Suite.class.getResourceAsStream("/" + name)) {
            if (in == null) {
                throw new DriverException("this build of Etude lacks " + name + "; build it again");
            }
            return read(Source.read(name, in), language);
        } catch (IOException e) {
            throw new DriverException("cannot read " + name, e);
        }
    }

    public static List<SuiteCase> read(Source source, SourceLanguage language) throws DriverException {
        String file = source.file().name();
        TomlParseResult document = Toml.parse(source.file().text());
        requireKnownFormat(file, document);
        TomlArray tables = caseTables(file, document);
        List<SuiteCase> cases = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (int i = 0; i < tables.size(); i++) {
            int line = CaseTable.lineOf(tables.inputPositionOf(i));
            if (!(tables.get(i) instanceof TomlTable table)) {
                throw CaseTable.mistake(file, line, "a case is a table; start it with [[case]]");
            }
            CaseTable entry = new CaseTable(file, line, table);
            SuiteCase next = entry.read(language);
            if (!names.add(next.test().name())) {
                throw entry.mistakeAt(
                        "name", "an earlier case is named `" + next.test().name() + "` too");
            }
            cases.add(next);
        }
        return List.copyOf(cases);
    }

    /**
     * The format is checked first, because anything else that seems wrong with a file may be correct in a newer format.
     */
    private static void requireKnownFormat(String file, TomlTable document) throws DriverException {
        if (!document.contains(FORMAT)) {
            return;
        }
        int line = CaseTable.lineOf(document.inputPositionOf(FORMAT));
        if (!(document.get(FORMAT) instanceof Long format) || format < 1) {
            throw CaseTable.mistake(file, line, "`format` has to be a whole number from 1 on; write format = 1");
        }
        if (format > NEWEST_FORMAT) {
            String problem =
                    "this suite is in format " + format + ", but this Etude reads only up to format " + NEWEST_FORMAT;
            throw CaseTable.mistake(file, line, problem + "; install a later release");
        }
    }

    private static TomlArray caseTables(String file, TomlParseResult document) throws DriverException {
        if (document.hasErrors()) {
            TomlParseError error = document.errors().get(0);
            throw CaseTable.mistake(file, error.position().line(), "this is not TOML: " + error.getMessage());
        }
        for (String key : document.keySet()) {
            boolean isKnown = key.equals(FORMAT) || (key.equals(CASE) && document.isArray(CASE));
            if (!isKnown) {
                int line = CaseTable.lineOf(document.inputPositionOf(List.of(key)));
                throw CaseTable.mistake(file, line, "`" + key + "` is out of place; start each case with [[case]]");
            }
        }
        TomlArray tables = document.getArrayOrEmpty(CASE);
        if (tables.isEmpty()) {
            throw CaseTable.mistake(file, 1, "there is no case; start each one with [[case]]");
        }
        return tables;
    }
}

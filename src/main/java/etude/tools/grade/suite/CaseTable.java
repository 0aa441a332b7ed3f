package etude.tools.grade.suite;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.grade.Case;
import etude.tools.grade.Expectation;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** One {@code [[case]]} of a suite file, which starts on {@code line}: checks its keys and turns it into a case. */
record CaseTable(String file, int line, TomlTable table) {
    private static final List<String> KEYS = List.of(
            "name", "source", "args", "stdin", "stdout", "exit", "traps", "reject_line", "basis", "edition", "strict");
    private static final List<String> BASES =
            List.of("spec", "spec+oracle", "ruling", "ruling+oracle", "model-labelled", "model-labelled+oracle");
    private static final int HIGHEST_STATUS = 255;

    SuiteCase read(SourceLanguage language) throws DriverException {
        for (String key : table.keySet()) {
            if (!KEYS.contains(key)) {
                throw mistakeAt(key, "a case has no key `" + key + "`; choose one of " + String.join(", ", KEYS));
            }
        }
        String stdin = text("stdin").orElse("");
        Case test = new Case(required("name"), language, required("source"), arguments(), stdin, expectation());
        return new SuiteCase(test, choice("basis", BASES).orElse("spec"), edition(language), isStrict(language));
    }

    private Optional<String> edition(SourceLanguage language) throws DriverException {
        if (table.contains("edition") && language.editions().isEmpty()) {
            throw mistakeAt("edition", "the language " + language + " has no editions; leave out `edition`");
        }
        return choice("edition", language.editions());
    }

    private boolean isStrict(SourceLanguage language) throws DriverException {
        boolean isStrict = flag("strict");
        if (isStrict && !language.hasStrictMode()) {
            throw mistakeAt("strict", "the language " + language + " has no strict mode; leave out `strict`");
        }
        return isStrict;
    }

    private Expectation expectation() throws DriverException {
        if (table.contains("reject_line")) {
            for (String key : List.of("stdout", "exit", "traps")) {
                if (table.contains(key)) {
                    throw mistakeAt(key, "a case with `reject_line` is not run, so it has no `" + key + "`");
                }
            }
            return new Expectation.Rejection(number("reject_line", Integer.MAX_VALUE));
        }
        String stdout = text("stdout")
                .orElseThrow(() -> mistake(file, line, "this case needs either `stdout` or `reject_line`"));
        if (flag("traps") && table.contains("exit")) {
            throw mistakeAt("exit", "a case that traps has no `exit`");
        }
        return flag("traps")
                ? new Expectation.Trap(stdout)
                : new Expectation.Exit(stdout, number("exit", HIGHEST_STATUS));
    }

    private List<String> arguments() throws DriverException {
        String kind = "a list of strings, such as [\"1\", \"true\"]";
        List<String> arguments = new ArrayList<>();
        for (Object item :
                value("args", TomlArray.class, kind).map(TomlArray::toList).orElse(List.of())) {
            if (!(item instanceof String argument)) {
                throw mistakeAt("args", "`args` has to be " + kind);
            }
            arguments.add(argument);
        }
        return arguments;
    }

    private String required(String key) throws DriverException {
        return text(key).orElseThrow(() -> mistake(file, line, "this case needs a `" + key + "`"));
    }

    private Optional<String> text(String key) throws DriverException {
        return value(key, String.class, "a string, in quotes");
    }

    private Optional<String> choice(String key, List<String> choices) throws DriverException {
        Optional<String> chosen = text(key);
        if (chosen.isPresent() && !choices.contains(chosen.get())) {
            throw mistakeAt(key, "`" + key + "` has to be one of " + String.join(", ", choices));
        }
        return chosen;
    }

    private boolean flag(String key) throws DriverException {
        return value(key, Boolean.class, "true or false").orElse(false);
    }

    private int number(String key, int highest) throws DriverException {
        long number = value(key, Long.class, "a whole number").orElse(0L);
        if (number < 0 || number > highest) {
            throw mistakeAt(key, "`" + key + "` has to be from 0 to " + highest);
        }
        return (int) number;
    }

    private <T> Optional<T> value(String key, Class<T> type, String kind) throws DriverException {
        Object value = table.get(key);
        if (value != null && !type.isInstance(value)) {
            throw mistakeAt(key, "`" + key + "` has to be " + kind);
        }
        return Optional.ofNullable(value).map(type::cast);
    }

    DriverException mistakeAt(String key, String problem) {
        return mistake(file, lineOf(table.inputPositionOf(List.of(key))), problem);
    }

    static DriverException mistake(String file, int line, String problem) {
        return new DriverException(file + ":" + line + ": " + problem);
    }

    static int lineOf(@Nullable TomlPosition position) {
        return position == null ? 1 : position.line();
    }
}

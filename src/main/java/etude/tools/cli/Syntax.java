package etude.tools.cli;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The options and parameters of one command. The parsers, the help, the manual page and the completions all read it. */
final class Syntax {
    /** An option with a value has a {@code label}, which stands for that value in the help. */
    record Option(List<String> names, @Nullable String label, boolean isRepeatable, String description) {
        /** The name under which {@link ParsedArguments} has it. */
        String name() {
            return names.get(0);
        }
    }

    record Parameter(String label, Arity arity, String description) {}

    /** How many words a parameter takes. Only the last parameter can take any number but one. */
    enum Arity {
        ONE,
        AT_MOST_ONE,
        AT_LEAST_ONE,
        /** Everything after the first parameter, unchanged, including words that look like options. */
        REST
    }

    private final List<Option> options = new ArrayList<>();
    private final List<Parameter> parameters = new ArrayList<>();

    /** Adds an option without a value. */
    void flag(String name, String description) {
        options.add(new Option(List.of(name), null, false, description));
    }

    /** Adds an option with a value. If it is given twice, the last one counts. */
    void option(String name, String label, String description) {
        option(List.of(name), label, description);
    }

    void option(List<String> names, String label, String description) {
        options.add(new Option(names, label, false, description));
    }

    /** Adds an option that may be repeated, and collects all its values. */
    void repeatable(String name, String label, String description) {
        options.add(new Option(List.of(name), label, true, description));
    }

    void parameter(String label, Arity arity, String description) {
        parameters.add(new Parameter(label, arity, description));
    }

    List<Option> options() {
        return options;
    }

    List<Parameter> parameters() {
        return parameters;
    }

    boolean has(Arity arity) {
        for (Parameter parameter : parameters) {
            if (parameter.arity() == arity) {
                return true;
            }
        }
        return false;
    }
}

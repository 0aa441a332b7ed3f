package etude.tools.cli;

import static java.util.Objects.requireNonNullElse;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a command was given. All commands read their values here, so they report a bad one in the same words.
 *
 * @param options the values of each option that was given, under its first name; a flag has none
 * @param parameters the words that belong to no option
 */
record ParsedArguments(Map<String, List<String>> options, List<String> parameters) {
    boolean has(String option) {
        return options.containsKey(option);
    }

    /** All the values of a {@linkplain Syntax#repeatable repeatable} option. */
    List<String> all(String option) {
        return options.getOrDefault(option, List.of());
    }

    @Nullable
    String value(String option) {
        return has(option) ? all(option).get(0) : null;
    }

    String value(String option, String usual) {
        return requireNonNullElse(value(option), usual);
    }

    /** The language of {@code --lang}, or null if that is not given. */
    @Nullable
    SourceLanguage language() throws DriverException {
        String name = value("--lang");
        return name == null ? null : SourceLanguage.named(name);
    }

    /** A whole number from {@code least} to {@code most}, or {@code usual} if the option is not given. */
    long number(String option, long usual, long least, long most) throws DriverException {
        String text = value(option, Long.toString(usual));
        String range = least == Long.MIN_VALUE ? "" : " from " + least + " to " + most;
        String refusal = "`" + text + "` is no value for " + option + "; give a whole number" + range;
        try {
            long number = Long.parseLong(text);
            if (number < least || number > most) {
                throw new DriverException(refusal);
            }
            return number;
        } catch (NumberFormatException e) {
            throw new DriverException(refusal);
        }
    }

    String parameter(int index) {
        return parameters.get(index);
    }

    /** The words of a parameter of the arity {@link Syntax.Arity#REST}. */
    List<String> rest() {
        return parameters.subList(1, parameters.size());
    }
}

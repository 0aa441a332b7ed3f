package etude.tools.cli;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ParseResult;

/**
 * Reads the values of the options that {@link ArgumentSpecs} declares, so that all commands report a bad value in the
 * same words.
 */
final class OptionValues {
    private OptionValues() {}

    /** The language of {@code --lang}, or null if that is not given. */
    static @Nullable SourceLanguage language(ParseResult arguments) throws DriverException {
        String name = arguments.matchedOptionValue("--lang", null);
        return name == null ? null : SourceLanguage.named(name);
    }

    /** A whole number from {@code least} to {@code most}, or {@code usual} if the option is not given. */
    static long number(ParseResult arguments, String option, long usual, long least, long most) throws DriverException {
        String text = arguments.matchedOptionValue(option, Long.toString(usual));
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

    /** All the values of a {@linkplain ArgumentSpecs#repeatable repeatable} option. */
    static List<String> all(ParseResult arguments, String option) {
        return List.of(arguments.matchedOptionValue(option, new String[0]));
    }

    /** The arguments that {@link ArgumentSpecs#declareRest} has collected. */
    static List<String> rest(ParseResult arguments) {
        return List.of(arguments.matchedPositionalValue(1, new String[0]));
    }
}

package etude.cli;

import etude.api.driver.DriverException;
import etude.api.driver.SourceLanguage;
import etude.grade.generate.Feature;
import etude.grade.generate.Recipe;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that {@code generate} and {@code grade} share: which random programs to make. */
final class RecipeArguments {
    private RecipeArguments() {}

    static void declare(CommandSpec spec, String aboutSeed) {
        spec.addOption(CompilerArguments.option("L", "The language.", "--lang"));
        spec.addOption(CompilerArguments.option("S", aboutSeed + " The default is 1.", "--seed"));
        spec.addOption(CompilerArguments.option(
                "N",
                "The size of a random program, from 1 to " + Recipe.MAX_SIZE + ". The default is " + Recipe.DEFAULT_SIZE
                        + ".",
                "--size"));
        spec.addOption(flag("--rulings", "Also rely on what Etude's definition settles and the course leaves open."));
        spec.addOption(repeatable("--without", "FEATURE,...", "Leave out these parts of the language."));
    }

    static Recipe recipe(ParseResult arguments) throws DriverException {
        String language = arguments.matchedOptionValue("--lang", null);
        if (language == null) {
            throw new DriverException("give --lang with one of " + Help.list(SourceLanguage.values()));
        }
        Set<Feature> without = EnumSet.noneOf(Feature.class);
        for (String names : values(arguments, "--without")) {
            for (String name : names.split(",", -1)) {
                without.add(Feature.named(name.strip()));
            }
        }
        int size = (int) number(arguments, "--size", Recipe.DEFAULT_SIZE, 1, Recipe.MAX_SIZE);
        return new Recipe(SourceLanguage.named(language), size, arguments.hasMatchedOption("--rulings"), without);
    }

    static long seed(ParseResult arguments) throws DriverException {
        return number(arguments, "--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    }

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

    static OptionSpec flag(String name, String description) {
        return OptionSpec.builder(name).description(description).build();
    }

    static OptionSpec repeatable(String name, String label, String description) {
        return OptionSpec.builder(name)
                .type(String[].class)
                .arity("1")
                .paramLabel(label)
                .description(description)
                .build();
    }

    static List<String> values(ParseResult arguments, String option) {
        return List.of(arguments.matchedOptionValue(option, new String[0]));
    }
}

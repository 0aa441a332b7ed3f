package etude.tools.cli;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.LanguageFeature;
import etude.tools.generate.Recipe;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that {@code generate} and {@code grade} share: which random programs to make. */
final class RecipeArguments {
    private RecipeArguments() {}

    static void declare(CommandSpec spec, String aboutSeed) {
        spec.addOption(Syntax.option("--lang", "L", "The language."));
        spec.addOption(Syntax.option("--seed", "S", aboutSeed + " The default is 1."));
        spec.addOption(Syntax.option(
                "--size",
                "N",
                "The size of a random program, from 1 to " + Recipe.MAX_SIZE + ". The default is " + Recipe.DEFAULT_SIZE
                        + "."));
        spec.addOption(
                Syntax.flag("--rulings", "Also rely on what Etude's definition settles and the course leaves open."));
        spec.addOption(Syntax.repeatable("--without", "FEATURE,...", "Leave out these parts of the language."));
    }

    static Recipe recipe(ParseResult arguments) throws DriverException {
        SourceLanguage language = OptionValues.language(arguments);
        if (language == null) {
            throw new DriverException("give --lang with one of " + Help.list(SourceLanguage.values()));
        }
        Set<LanguageFeature> without = EnumSet.noneOf(LanguageFeature.class);
        for (String names : OptionValues.all(arguments, "--without")) {
            for (String name : names.split(",", -1)) {
                without.add(LanguageFeature.named(name.strip()));
            }
        }
        int size = (int) OptionValues.number(arguments, "--size", Recipe.DEFAULT_SIZE, 1, Recipe.MAX_SIZE);
        return new Recipe(language, size, arguments.hasMatchedOption("--rulings"), without);
    }

    static long seed(ParseResult arguments) throws DriverException {
        return OptionValues.number(arguments, "--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    }
}

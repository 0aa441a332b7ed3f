package etude.tools.cli;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.choice.LanguageFeature;
import java.util.EnumSet;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments that {@code generate} and {@code grade} share: which random programs to make. */
final class GeneratorArguments {
    private GeneratorArguments() {}

    static void declare(CommandSpec spec, String aboutSeed) {
        spec.addOption(ArgumentSpecs.option("--lang", "L", "The language."));
        spec.addOption(ArgumentSpecs.option("--seed", "S", aboutSeed + " The default is 1."));
        spec.addOption(ArgumentSpecs.option(
                "--size",
                "N",
                "The size of a random program, from 1 to " + GeneratorConfig.MAX_SIZE + ". The default is "
                        + GeneratorConfig.DEFAULT_SIZE + "."));
        spec.addOption(
                ArgumentSpecs.flag("--rulings", "Also rely on what Etude defines where the course's text does not."));
        spec.addOption(
                ArgumentSpecs.flag("--stress", "Aim the random programs at an optimizer. This implies --rulings."));
        spec.addOption(ArgumentSpecs.repeatable("--without", "FEATURE,...", "Leave out these parts of the language."));
    }

    static GeneratorConfig config(ParseResult arguments) throws DriverException {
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
        int size = (int)
                OptionValues.number(arguments, "--size", GeneratorConfig.DEFAULT_SIZE, 1, GeneratorConfig.MAX_SIZE);
        return new GeneratorConfig(
                language,
                size,
                arguments.hasMatchedOption("--rulings"),
                arguments.hasMatchedOption("--stress"),
                without);
    }

    static long seed(ParseResult arguments) throws DriverException {
        return OptionValues.number(arguments, "--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    }
}

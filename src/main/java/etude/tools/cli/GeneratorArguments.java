package etude.tools.cli;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.choice.LanguageFeature;
import java.util.EnumSet;
import java.util.Set;

/** The arguments that {@code generate} and {@code grade} share: which random programs to make. */
final class GeneratorArguments {
    private GeneratorArguments() {}

    static void declare(Syntax syntax, String aboutSeed) {
        syntax.option("--lang", "L", "The language.");
        syntax.option("--seed", "S", aboutSeed + " The default is 1.");
        syntax.option(
                "--size",
                "N",
                "The size of a random program, from 1 to " + GeneratorConfig.MAX_SIZE + ". The default is "
                        + GeneratorConfig.DEFAULT_SIZE + ".");
        syntax.flag("--rulings", "Also rely on what Etude defines where the course's text does not.");
        syntax.flag("--stress", "Aim the random programs at an optimizer. This implies --rulings.");
        syntax.repeatable("--without", "FEATURE,...", "Leave out these parts of the language.");
    }

    static GeneratorConfig config(ParsedArguments arguments) throws DriverException {
        SourceLanguage language = arguments.language();
        if (language == null) {
            throw new DriverException("give --lang with one of " + Help.list(SourceLanguage.values()));
        }
        Set<LanguageFeature> without = EnumSet.noneOf(LanguageFeature.class);
        for (String names : arguments.all("--without")) {
            for (String name : names.split(",", -1)) {
                without.add(LanguageFeature.named(name.strip()));
            }
        }
        int size = (int) arguments.number("--size", GeneratorConfig.DEFAULT_SIZE, 1, GeneratorConfig.MAX_SIZE);
        return new GeneratorConfig(language, size, arguments.has("--rulings"), arguments.has("--stress"), without);
    }

    static long seed(ParsedArguments arguments) throws DriverException {
        return arguments.number("--seed", 1, Long.MIN_VALUE, Long.MAX_VALUE);
    }
}

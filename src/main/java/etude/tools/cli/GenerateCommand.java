package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.tools.generate.LanguageFeature;
import etude.tools.generate.Recipe;
import etude.tools.generate.Sample;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code etude generate}: prints a random program. */
final class GenerateCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        RecipeArguments.declare(spec, "The same seed gives the same program.");
        spec.addOption(Syntax.flag("--features", "List the features that are on, instead of a program."));
    }

    @Override
    public String moreHelp() {
        return """
                Examples:
                  etude generate --lang klein --seed 7 > test.kln && etude run test.kln
                  etude generate --lang hy --features
                  etude generate --lang hy --seed 7 --without functions,loops
                """;
    }

    @Override
    public int execute(ParseResult arguments, Console console) throws DriverException {
        Recipe recipe = RecipeArguments.recipe(arguments);
        console.print(
                arguments.hasMatchedOption("--features")
                        ? features(recipe)
                        : Sample.generate(recipe, RecipeArguments.seed(arguments))
                                .source());
        return ExitStatus.SUCCESS;
    }

    private static String features(Recipe recipe) {
        return Stream.of(LanguageFeature.values())
                .filter(recipe::has)
                .map(feature -> feature + "\n")
                .collect(Collectors.joining());
    }
}

package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import java.util.stream.Collectors;

/** {@code etude generate}: prints a random program. */
final class GenerateCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        GeneratorArguments.declare(syntax, "The same seed gives the same program.");
        syntax.flag("--features", "List the features that are on, instead of a program.");
    }

    @Override
    public String moreHelp() {
        return """
                Examples:
                  etude generate --lang klein --seed 7 > test.kln && etude run test.kln
                  etude generate --lang hy --features
                  etude generate --lang hy --seed 7 --without functions,loops
                  etude generate --lang k0 --seed 7 --stress
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        GeneratorConfig config = GeneratorArguments.config(arguments);
        console.print(
                arguments.has("--features")
                        ? features(config)
                        : Sample.generate(config, GeneratorArguments.seed(arguments))
                                .source());
        return ExitStatus.SUCCESS;
    }

    private static String features(GeneratorConfig config) {
        return config.features().stream().map(feature -> feature + "\n").collect(Collectors.joining());
    }
}

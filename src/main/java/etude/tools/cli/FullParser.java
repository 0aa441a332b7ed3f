package etude.tools.cli;

import etude.driver.DriverException;
import etude.tools.cli.Syntax.Arity;
import etude.tools.cli.Syntax.Option;
import etude.tools.cli.Syntax.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;

/** Gives a command's {@link Syntax} to picocli, which parses any command line and says what is wrong with it. */
final class FullParser {
    static final String HELP = "-h";
    static final String VERSION = "-V";

    private FullParser() {}

    static ParsedArguments parse(Subcommand subcommand, List<String> words) throws DriverException {
        ParseResult result;
        try {
            result = commandLine(subcommand).parseArgs(words.toArray(new String[0]));
        } catch (ParameterException e) {
            String problem = String.valueOf(e.getMessage());
            throw new DriverException(Character.toLowerCase(problem.charAt(0)) + problem.substring(1) + "; see `etude "
                    + subcommand + " --help`");
        }
        Map<String, List<String>> options = new HashMap<>();
        for (OptionSpec option : result.matchedOptionsSet()) {
            options.put(option.names()[0], values(option));
        }
        List<String> parameters = new ArrayList<>();
        for (PositionalParamSpec parameter : result.matchedPositionalsSet()) {
            parameters.addAll(values(parameter));
        }
        return new ParsedArguments(options, parameters);
    }

    private static List<String> values(ArgSpec argument) {
        Object value = argument.getValue();
        if (value instanceof String[] several) {
            return List.of(several);
        }
        return value instanceof String one ? List.of(one) : List.of();
    }

    /** Picocli's model of a command, from which it also makes the help. */
    static CommandLine commandLine(Subcommand subcommand) {
        Syntax syntax = subcommand.syntax();
        CommandSpec spec = CommandSpec.create().interpolateVariables(false).name(subcommand.toString());
        spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true).stopAtPositional(syntax.has(Arity.REST));
        for (Parameter parameter : syntax.parameters()) {
            spec.addPositional(spec(parameter, spec.positionalParameters().size()));
        }
        for (Option option : syntax.options()) {
            spec.addOption(spec(option));
        }
        spec.addOption(OptionSpec.builder(HELP, "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        spec.addOption(OptionSpec.builder(VERSION, "--version")
                .versionHelp(true)
                .hidden(true)
                .build());
        return new CommandLine(spec);
    }

    private static OptionSpec spec(Option option) {
        OptionSpec.Builder builder =
                OptionSpec.builder(option.names().toArray(new String[0])).description(option.description());
        if (option.isRepeatable()) {
            builder.type(String[].class).arity("1").paramLabel(option.label());
        } else if (option.label() != null) {
            builder.type(String.class).paramLabel(option.label());
        }
        return builder.build();
    }

    private static PositionalParamSpec spec(Parameter parameter, int index) {
        PositionalParamSpec.Builder builder =
                PositionalParamSpec.builder().paramLabel(parameter.label()).description(parameter.description());
        String first = Integer.toString(index);
        switch (parameter.arity()) {
            case ONE -> builder.index(first).required(true).type(String.class);
            case AT_MOST_ONE -> builder.index(first).arity("0..1").type(String.class);
            case AT_LEAST_ONE -> builder.arity("1..*").required(true).type(String[].class);
            case REST ->
                builder.index(first + "..*").arity("0..*").type(String[].class).hideParamSyntax(true);
        }
        return builder.build();
    }
}

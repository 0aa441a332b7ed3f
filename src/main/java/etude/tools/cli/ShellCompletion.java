package etude.tools.cli;

import etude.driver.Options;
import etude.driver.SourceLanguage;
import etude.driver.Stage;
import etude.driver.Step;
import etude.driver.TargetMachine;
import etude.source.diagnostic.Code;
import etude.tools.course.Course;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.grade.command.Platform;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/**
 * The completion scripts of the shells. They are made from what the commands declare, so they are always up to date.
 */
final class ShellCompletion {
    private static final List<String> OPTIONS_WITHOUT_COMMAND = List.of("--help", "--version");

    private ShellCompletion() {}

    static String bash() {
        CommandSpec etude = CommandSpec.create().name("etude");
        for (String name : OPTIONS_WITHOUT_COMMAND) {
            etude.addOption(OptionSpec.builder(name).build());
        }
        for (Subcommand subcommand : Subcommand.values()) {
            CommandSpec spec = CommandSpec.create();
            for (OptionSpec option : options(subcommand)) {
                spec.addOption(option.toBuilder()
                        .completionCandidates(candidates(option))
                        .build());
            }
            for (PositionalParamSpec parameter : parameters(subcommand)) {
                spec.addPositional(parameter.toBuilder()
                        .completionCandidates(candidates(parameter))
                        .build());
            }
            etude.addSubcommand(subcommand.toString(), spec);
        }
        return AutoComplete.bash("etude", new CommandLine(etude));
    }

    /** Returns null for an empty list, because only then does picocli let the shell offer file names. */
    private static @Nullable List<String> candidates(ArgSpec argument) {
        return values(argument).isEmpty() ? null : values(argument);
    }

    static String zsh() {
        StringBuilder commands = new StringBuilder();
        StringBuilder cases = new StringBuilder();
        for (Subcommand subcommand : Subcommand.values()) {
            commands.append("    " + quote(subcommand + ":" + subcommand.summary()) + "\n");
            cases.append("    " + subcommand + ") _arguments");
            zshArguments(subcommand).forEach(argument -> cases.append(" \\\n        " + quote(argument)));
            cases.append(" ;;\n");
        }
        return "#compdef etude\n\nlocal -a verbs=(\n" + commands + """
                )
                if (( CURRENT == 2 )); then
                    _describe command verbs
                    return
                fi
                shift words
                (( CURRENT-- ))
                case $words[1] in
                """ + cases + "esac\n";
    }

    private static List<String> zshArguments(Subcommand subcommand) {
        List<String> arguments = new ArrayList<>();
        for (OptionSpec option : options(subcommand)) {
            String about = "[" + description(option).replace("]", "\\]") + "]";
            for (String name : option.names()) {
                // The star lets an option repeat, and the plus lets its value follow without a space, as in -O2.
                String joined = takesValue(option) && !name.startsWith("--") ? "+" : "";
                arguments.add("*" + name + joined + about + (takesValue(option) ? zshValue(option) : ""));
            }
        }
        for (PositionalParamSpec parameter : parameters(subcommand)) {
            arguments.add((parameter.isMultiValue() ? "*" : "") + zshValue(parameter));
        }
        return arguments;
    }

    private static String zshValue(ArgSpec argument) {
        List<String> values = values(argument);
        return ":" + argument.paramLabel() + ":" + (values.isEmpty() ? "_files" : "(" + String.join(" ", values) + ")");
    }

    static String fish() {
        StringBuilder script = new StringBuilder();
        for (Subcommand subcommand : Subcommand.values()) {
            script.append("complete -c etude -n __fish_use_subcommand -f -a " + subcommand + " -d "
                    + quote(subcommand.summary()) + "\n");
            String complete = "complete -c etude -n '__fish_seen_subcommand_from " + subcommand + "'";
            for (OptionSpec option : options(subcommand)) {
                script.append(complete + fishOption(option) + "\n");
            }
            for (PositionalParamSpec parameter : parameters(subcommand)) {
                if (!values(parameter).isEmpty()) {
                    String position =
                            " -n '__fish_is_nth_token " + (parameter.index().min() + 2) + "'";
                    script.append(complete + position + fishValues(parameter) + "\n");
                }
            }
        }
        return script.toString();
    }

    private static String fishOption(OptionSpec option) {
        StringBuilder flags = new StringBuilder();
        for (String name : option.names()) {
            flags.append(name.startsWith("--") ? " -l " + name.substring(2) : " -s " + name.substring(1));
        }
        return flags + (takesValue(option) ? " -r" + fishValues(option) : "") + " -d " + quote(description(option));
    }

    private static String fishValues(ArgSpec argument) {
        return values(argument).isEmpty() ? "" : " -f -a " + quote(String.join(" ", values(argument)));
    }

    private static List<OptionSpec> options(Subcommand subcommand) {
        return spec(subcommand).options().stream()
                .filter(option -> !option.hidden())
                .toList();
    }

    private static List<PositionalParamSpec> parameters(Subcommand subcommand) {
        return spec(subcommand).positionalParameters();
    }

    private static CommandSpec spec(Subcommand subcommand) {
        return FullParser.commandLine(subcommand).getCommandSpec();
    }

    private static boolean takesValue(OptionSpec option) {
        return option.arity().max() > 0;
    }

    private static String description(OptionSpec option) {
        return String.join(" ", option.description());
    }

    /**
     * The possible values of an argument, or an empty list if the shell should offer file names. The commands do not
     * declare these values, because every start would then have to load all the tables.
     */
    private static List<String> values(ArgSpec argument) {
        Stream<?> values =
                switch (argument instanceof OptionSpec option ? option.longestName() : argument.paramLabel()) {
                    case "--lang" -> Stream.of(SourceLanguage.values());
                    case "--target" -> Stream.of(TargetMachine.values());
                    case "--cpu" -> Options.cpuNames().stream();
                    case "--after" -> Step.all().stream();
                    case "--machine" -> Stream.of(Platform.values());
                    case "--without" -> Stream.of(LanguageFeature.values());
                    case "--format" -> Stream.of("text", "json");
                    case "-O" -> Stream.of("0", "2");
                    case "STAGE" -> Stream.of(Stage.values());
                    case "CODE" -> Stream.of(Code.values()).map(Code::id);
                    case "NAME" -> Stream.of(Course.values());
                    default -> Stream.empty();
                };
        return values.map(Object::toString).toList();
    }

    private static String quote(String text) {
        return "'" + text.replace("'", "'\\''") + "'";
    }
}

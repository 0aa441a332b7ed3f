package etude.cli;

import etude.api.driver.DriverException;
import etude.grade.command.CommandTemplate;
import etude.grade.command.Limits;
import etude.grade.command.Machine;
import etude.grade.command.Setup;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** The arguments of {@code grade} that say how to use the compiler under test. */
final class SetupArguments {
    static final long MAX_SECONDS = Duration.ofDays(1).toSeconds();
    private static final int MAX_OUTPUT = 1 << 28;

    private SetupArguments() {}

    static void declare(CommandSpec spec) {
        spec.addOption(
                CompilerArguments.option("CMD", "Compiles {src}. Leave it out for an interpreter.", "--compile"));
        spec.addOption(CompilerArguments.option("CMD", "Runs the program.", "--run"));
        spec.addOption(CompilerArguments.option(
                "M", "tm or rars, for code that runs on a simulator. With tm, --run may be left out.", "--machine"));
        spec.addOption(CompilerArguments.option(
                "SECONDS",
                "The time limit of a command. The default is "
                        + Limits.DEFAULT.time().toSeconds() + ".",
                "--timeout"));
        spec.addOption(CompilerArguments.option(
                "BYTES", "The output limit of a command. The default is 1 MiB.", "--max-output"));
        spec.addOption(RecipeArguments.flag("--trim", "Ignore white space at both ends of the output."));
        spec.addOption(
                RecipeArguments.flag("--forbid-traces", "A stack trace is a crash, even for an invalid program."));
    }

    static Setup setup(ParseResult arguments) throws DriverException {
        Optional<CommandTemplate> compile = command(arguments, "--compile");
        Optional<CommandTemplate> run = command(arguments, "--run");
        Machine machine = machine(arguments.matchedOptionValue("--machine", Machine.HOST.toString()));
        if (run.isEmpty() && (compile.isEmpty() || machine != Machine.TM)) {
            throw new DriverException(
                    "say how to run a program, as in --compile './mine {src} -o {out}' --run '{out}'");
        }
        Limits limits = new Limits(
                Duration.ofSeconds(RecipeArguments.number(
                        arguments, "--timeout", Limits.DEFAULT.time().toSeconds(), 1, MAX_SECONDS)),
                (int) RecipeArguments.number(arguments, "--max-output", Limits.DEFAULT.outputBytes(), 1, MAX_OUTPUT));
        return new Setup(
                compile,
                run,
                machine,
                limits,
                arguments.hasMatchedOption("--trim"),
                arguments.hasMatchedOption("--forbid-traces"));
    }

    private static Optional<CommandTemplate> command(ParseResult arguments, String option) throws DriverException {
        String command = arguments.matchedOptionValue(option, null);
        return command == null ? Optional.empty() : Optional.of(CommandTemplate.parse(command));
    }

    private static Machine machine(String name) throws DriverException {
        return Stream.of(Machine.values())
                .filter(machine -> machine.toString().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new DriverException(
                        "there is no machine `" + name + "`; choose one of " + Help.list(Machine.values())));
    }
}

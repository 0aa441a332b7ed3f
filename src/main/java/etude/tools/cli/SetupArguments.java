package etude.tools.cli;

import etude.driver.Choices;
import etude.driver.DriverException;
import etude.tools.grade.command.CommandLimits;
import etude.tools.grade.command.CommandTemplate;
import etude.tools.grade.command.Platform;
import etude.tools.grade.command.Setup;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** The arguments of {@code grade} that say how to use the compiler under test. */
final class SetupArguments {
    static final long MAX_SECONDS = Duration.ofDays(1).toSeconds();
    private static final int MAX_OUTPUT = 1 << 28;

    private SetupArguments() {}

    static void declare(Syntax syntax) {
        syntax.option("--compile", "CMD", "Compiles {src}. Leave it out for an interpreter.");
        syntax.option("--run", "CMD", "Runs the program.");
        syntax.option(
                "--machine", "M", "tm or rars, for code that runs on a simulator. With tm, --run may be left out.");
        syntax.option(
                "--timeout",
                "SECONDS",
                "The time limit of a command. The default is "
                        + CommandLimits.DEFAULT.time().toSeconds() + ".");
        syntax.option("--max-output", "BYTES", "The output limit of a command. The default is 1 MiB.");
        syntax.flag("--trim", "Ignore white space at both ends of the output.");
        syntax.flag("--forbid-traces", "Count a stack trace as a crash, even for an invalid program.");
    }

    static Setup setup(ParsedArguments arguments) throws DriverException {
        Optional<CommandTemplate> compile = command(arguments, "--compile");
        Optional<CommandTemplate> run = command(arguments, "--run");
        Platform machine = Choices.named(
                arguments.value("--machine", Platform.HOST.toString()), "machine", List.of(Platform.values()));
        if (run.isEmpty() && (compile.isEmpty() || machine != Platform.TM)) {
            throw new DriverException(
                    "say how to run a program, as in --compile './mine {src} -o {out}' --run '{out}'");
        }
        CommandLimits limits = new CommandLimits(
                Duration.ofSeconds(arguments.number(
                        "--timeout", CommandLimits.DEFAULT.time().toSeconds(), 1, MAX_SECONDS)),
                (int) arguments.number("--max-output", CommandLimits.DEFAULT.outputBytes(), 1, MAX_OUTPUT));
        return new Setup(compile, run, machine, limits, arguments.has("--trim"), arguments.has("--forbid-traces"));
    }

    private static Optional<CommandTemplate> command(ParsedArguments arguments, String option) throws DriverException {
        String command = arguments.value(option);
        return command == null ? Optional.empty() : Optional.of(CommandTemplate.parse(command));
    }
}

package etude.tools.cli;

import etude.driver.CompilerBugException;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.RejectedException;
import etude.driver.SourceLanguage;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;

/**
 * One use of the command line. It finds the command, parses its arguments, and turns any failure into a one-line
 * message and an exit status.
 */
final class Cli {
    private final Console console;
    private boolean debug;

    Cli(Console console) {
        this.console = console;
    }

    int execute(List<String> arguments) {
        try {
            return dispatch(arguments);
        } catch (RejectedException diagnosticsAreShown) {
            return ExitStatus.REJECTED;
        } catch (DriverException e) {
            console.complain(String.valueOf(e.getMessage()));
            return ExitStatus.REFUSED;
        } catch (InvalidPathException e) {
            console.complain(String.valueOf(Console.notInEncoding(e.getInput()).getMessage()));
            return ExitStatus.REFUSED;
        } catch (CancellationException e) {
            return ExitStatus.INTERRUPTED;
        } catch (RuntimeException | Error e) {
            reportBug(e);
            return ExitStatus.BUG;
        }
    }

    private int dispatch(List<String> arguments) throws DriverException {
        if (arguments.isEmpty()) {
            console.printError(Help.overview());
            return ExitStatus.REFUSED;
        }
        List<String> rest = arguments.subList(1, arguments.size());
        return switch (arguments.get(0)) {
            case "--debug" -> {
                debug = true;
                yield dispatch(rest);
            }
            case "help" -> rest.isEmpty() ? show(Help.overview()) : dispatch(List.of(rest.get(0), "--help"));
            case "--help", "-h" -> show(Help.overview());
            case "--version", "-V" -> show(Help.version());
            default -> perform(subcommand(arguments.get(0)), rest);
        };
    }

    private static Subcommand subcommand(String word) throws DriverException {
        for (Subcommand subcommand : Subcommand.values()) {
            if (subcommand.toString().equals(word)) {
                return subcommand;
            }
        }
        if (SourceLanguage.ofFile(word).isPresent()) {
            throw new DriverException("a command comes first, as in `etude run " + word + "`");
        }
        throw new DriverException("there is no command `" + word + "`; start with one of "
                + Help.list(Subcommand.values()) + ", or see `etude --help`");
    }

    private int perform(Subcommand subcommand, List<String> arguments) throws DriverException {
        Optional<ParsedArguments> usual = QuickParser.parse(subcommand.syntax(), arguments);
        ParsedArguments parsed = usual.isPresent() ? usual.get() : FullParser.parse(subcommand, arguments);
        debug |= parsed.has("--debug");
        if (parsed.has(FullParser.HELP)) {
            return show(Help.of(subcommand));
        }
        return parsed.has(FullParser.VERSION)
                ? show(Help.version())
                : subcommand.command().execute(parsed, console);
    }

    private int show(String text) throws DriverException {
        console.print(text);
        return ExitStatus.SUCCESS;
    }

    private void reportBug(Throwable bug) {
        String where = bug instanceof CompilerBugException crash ? crash.phase() : "the command line";
        console.complain(
                "internal error in " + where + "; this is a bug in Etude, not in your program: please report it"
                        + (debug ? "" : " with the output of --debug"));
        if (debug) {
            StringWriter trace = new StringWriter();
            bug.printStackTrace(new PrintWriter(trace));
            console.printError(trace.toString());
        }
    }
}

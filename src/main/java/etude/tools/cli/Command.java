package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** One command. It declares its syntax through picocli's programmatic API, since annotations would slow each start. */
interface Command {
    /** Adds its options and parameters. */
    void declare(CommandSpec spec);

    /** The text that follows the list of options in the command's help, mostly examples. */
    String moreHelp();

    /** Does the work and returns the exit status. */
    int execute(ParseResult arguments, Console console) throws DriverException;
}

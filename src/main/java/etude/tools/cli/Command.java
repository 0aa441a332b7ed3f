package etude.tools.cli;

import etude.driver.Console;
import etude.driver.DriverException;

/** One command: its syntax, its help and its work. */
interface Command {
    /** Adds its options and parameters. */
    void declare(Syntax syntax);

    /** The text that follows the list of options in the command's help, mostly examples. */
    String moreHelp();

    /** Does the work and returns the exit status. */
    int execute(ParsedArguments arguments, Console console) throws DriverException;
}

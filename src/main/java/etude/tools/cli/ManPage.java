package etude.tools.cli;

import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;

/** The manual page in roff. It is made from what the commands declare, so it always agrees with {@code --help}. */
final class ManPage {
    private final StringBuilder roff = new StringBuilder();

    private ManPage() {}

    static String text() {
        ManPage page = new ManPage();
        page.introduction();
        page.request("SH COMMANDS");
        for (Subcommand subcommand : Subcommand.values()) {
            page.command(subcommand);
        }
        page.conclusion();
        return page.roff.toString();
    }

    private void introduction() {
        request("TH ETUDE 1 \"\" \"" + Help.version().strip() + "\"");
        // Turn hyphenation off, because an option that is split over two lines cannot be searched for or copied.
        request("nh");
        request("ad l");
        request("SH NAME");
        prose("etude - a reference compiler for the languages of compiler courses");
        request("SH SYNOPSIS");
        StringBuilder synopses = new StringBuilder();
        for (Subcommand subcommand : Subcommand.values()) {
            synopses.append(synopsis(subcommand)).append('\n');
        }
        verbatim(synopses.toString());
        request("SH DESCRIPTION");
        prose("Etude says what a program means, shows every stage of compiling it, produces native code,"
                + " and finds the bugs in your own compiler.");
        verbatim(Help.languagesAndTargets());
    }

    private void command(Subcommand subcommand) {
        Command command = subcommand.command();
        request("SS " + escape(synopsis(subcommand)));
        prose(subcommand.summary());
        for (ArgSpec argument :
                FullParser.commandLine(subcommand).getCommandSpec().args()) {
            if (!argument.hidden()) {
                request("TP");
                request("B " + escape(heading(argument)));
                prose(String.join(" ", argument.description()));
            }
        }
        verbatim(command.moreHelp());
    }

    private void conclusion() {
        request("SH EXIT STATUS");
        prose(Help.EXIT_STATUSES);
        request("SH FILES");
        request("TP");
        request("I ~/.cache/etude");
        prose("Files that make Etude quicker, which are safe to delete. XDG_CACHE_HOME takes the place of ~/.cache.");
        request("SH SEE ALSO");
        prose("The folders docs and examples of the release, by default in ~/.local/lib/etude.");
    }

    private static String synopsis(Subcommand subcommand) {
        return ("etude " + subcommand + " " + subcommand.synopsis()).strip();
    }

    private static String heading(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel();
    }

    private void request(String line) {
        roff.append('.').append(line).append('\n');
    }

    /** The empty character {@code \&} keeps a line that starts with a dot from being a request. */
    private void prose(String text) {
        text.lines().forEach(line -> roff.append("\\&").append(escape(line)).append('\n'));
    }

    private void verbatim(String text) {
        request("PP");
        request("nf");
        prose(text);
        request("fi");
    }

    /** Roff would set these as typographic marks, which a shell does not understand. */
    private static String escape(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("`", "\\(ga")
                .replace("~", "\\(ti");
    }
}

package etude.tools.cli;

import etude.driver.Choices;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import picocli.CommandLine;

/**
 * The texts of {@code --help} and {@code --version}. Their lists come from the tables of commands, languages and
 * targets, so they are always up to date.
 */
final class Help {
    static final String EXIT_STATUSES = """
            0 success, 1 the program is rejected, 2 wrong usage or a missing file or tool,
            3 run-time error, 70 a bug in Etude.
            """;

    private static final int WIDTH = 100;

    private Help() {}

    static String version() {
        // The number is in the jar's manifest, which loose class files do not have.
        return "etude " + Objects.requireNonNullElse(Help.class.getPackage().getImplementationVersion(), "unreleased")
                + "\n";
    }

    static String overview() {
        Map<String, String> commands = new LinkedHashMap<>();
        for (Subcommand subcommand : Subcommand.values()) {
            commands.put("etude " + subcommand + " " + subcommand.synopsis(), subcommand.summary());
        }
        return "Etude is a reference compiler for the languages of compiler courses.\n\nUsage:\n" + table(commands)
                + """

                Examples:
                  etude run examples/euclid.kln 1071 462
                  etude build examples/euclid.kln && ./euclid 1071 462
                  etude emit ir examples/euclid.kln

                """ + languagesAndTargets() + "\nExit status: " + EXIT_STATUSES + """

                `etude COMMAND --help` gives details, and `etude --version` shows the version.
                """;
    }

    static String of(Subcommand subcommand) {
        CommandLine syntax = FullParser.commandLine(subcommand);
        syntax.getCommandSpec()
                .usageMessage()
                .width(WIDTH)
                .sortOptions(false)
                .customSynopsis("etude " + subcommand + " " + subcommand.synopsis())
                .description("", subcommand.summary(), "");
        String usage = syntax.setSeparator(" ").getUsageMessage(CommandLine.Help.Ansi.OFF);
        return usage + "\n" + languagesAndTargets() + "\n"
                + subcommand.command().moreHelp();
    }

    static String languagesAndTargets() {
        Object[] languages = Stream.of(SourceLanguage.values())
                .map(language -> language + " (" + language.extension() + ")")
                .toArray();
        return "Languages: " + list(languages) + "\nTargets:   " + list(TargetMachine.values()) + "\n";
    }

    static String list(Object[] items) {
        return Choices.list(List.of(items));
    }

    /** Two columns, indented. */
    static String table(Map<String, String> rows) {
        int width = rows.keySet().stream().mapToInt(String::length).max().orElse(0);
        StringBuilder text = new StringBuilder();
        rows.forEach((left, right) -> text.append("  " + left + " ".repeat(width + 3 - left.length()) + right + "\n"));
        return text.toString();
    }
}

package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.Explanations;
import etude.driver.SourceLanguage;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.Example;
import etude.source.diagnostic.Explanation;
import etude.tools.cli.Syntax.Arity;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** {@code etude explain}: explains the rule behind the code of a diagnostic, or lists the codes. */
final class ExplainCommand implements Command {
    private static final int INDENT = 4;

    @Override
    public void declare(Syntax syntax) {
        syntax.parameter(
                "CODE",
                Arity.AT_MOST_ONE,
                "The code on the last line of a diagnostic. Without one, the codes are listed.");
        syntax.option("--lang", "L", "Show only this language's example, or list only the codes that have one.");
    }

    @Override
    public String moreHelp() {
        return """
                Examples:
                  etude explain
                  etude explain type-mismatch
                  etude explain undefined-name --lang klein
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        SourceLanguage language = arguments.language();
        String code = arguments.parameters().isEmpty() ? null : arguments.parameter(0);
        console.print(code == null ? catalogue(language) : page(Explanations.named(code), language));
        return ExitStatus.SUCCESS;
    }

    private static String catalogue(@Nullable SourceLanguage language) {
        Map<Code.Stage, Map<String, String>> sections = new EnumMap<>(Code.Stage.class);
        for (Code code : Code.values()) {
            Explanation explanation = Explanation.of(code);
            if (language == null || explanation.example(language.toString()).isPresent()) {
                sections.computeIfAbsent(code.stage(), stage -> new TreeMap<>()).put(code.id(), explanation.title());
            }
        }
        StringBuilder text = new StringBuilder();
        sections.forEach((stage, rows) -> text.append(heading(stage) + ":\n" + Help.table(rows) + "\n"));
        return text + "`etude explain CODE` gives the rule, with a wrong and a right program.\n";
    }

    private static String heading(Code.Stage stage) {
        return switch (stage) {
            case LEXICAL -> "Characters and tokens";
            case SYNTAX -> "Grammar";
            case SEMANTIC -> "Names, types and flow";
            case LINT -> "Warnings from `etude check`";
        };
    }

    private static String page(Explanation explanation, @Nullable SourceLanguage language) throws DriverException {
        StringBuilder text = new StringBuilder();
        text.append(explanation.code().id() + ": " + explanation.title() + "\n\n" + explanation.text());
        List<Example> examples = explanation.examples();
        if (language != null) {
            Optional<Example> own = explanation.example(language.toString());
            if (own.isPresent()) {
                examples = List.of(own.get());
            } else {
                text.append("\nThere is no example of this in " + language + ".\n");
            }
        }
        for (Example example : examples) {
            text.append(comparison(explanation.code(), example));
        }
        if (examples.stream().anyMatch(Example::isAbridged)) {
            text.append("\nThese programs are abridged: [[3 times: ab]] stands for ababab.\n");
        }
        return text.toString();
    }

    private static String comparison(Code code, Example example) throws DriverException {
        String edition =
                example.edition().map(name -> " with --edition " + name).orElse("");
        String note = example.note().map(line -> line + "\n").orElse("");
        return "\nWrong, in " + example.language() + edition + ":\n\n" + listing(example.wrong())
                + "\n" + actualMessage(code, example) + note
                + "\nRight:\n\n" + listing(example.right());
    }

    private static String listing(String program) {
        return program.lines()
                .map(line -> (" ".repeat(INDENT) + line).stripTrailing() + "\n")
                .collect(Collectors.joining());
    }

    /**
     * The compiler's message for the wrong program. The program is compiled each time, so the message cannot become out
     * of date.
     */
    private static String actualMessage(Code code, Example example) throws DriverException {
        Compilation compilation = Explanations.compileWrong(example);
        Diagnostic diagnostic = compilation.diagnostics().stream()
                .filter(found -> found.code() == code)
                .findFirst()
                .orElseThrow();
        return (diagnostic.isError() ? "Error" : "Warning") + " in line "
                + compilation.source().line(diagnostic.span().start()) + ": " + diagnostic.message() + ".\n";
    }
}

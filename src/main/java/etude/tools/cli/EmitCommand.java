package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.Stage;
import etude.driver.Step;
import etude.source.Listing;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** {@code etude emit}: prints one stage of a program. */
final class EmitCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(ArgumentSpecs.parameter(0, "STAGE", "What to show; see the list below."));
        spec.addPositional(CompilerArguments.file(1));
        spec.addOption(ArgumentSpecs.option(
                "--after", "PASS", "Show ir or cfg after this pass, instead of after the last pass."));
        CompilerArguments.declareOptions(
                spec, "The target of the asm and remarks stages. The default is the same as for build.");
        CompilerArguments.declareCpu(spec);
    }

    @Override
    public String moreHelp() {
        Map<String, String> stages = new LinkedHashMap<>();
        for (Stage stage : Stage.values()) {
            stages.put(stage.toString(), stage.description());
        }
        Map<String, String> passes = new LinkedHashMap<>();
        for (Step step : Step.all()) {
            passes.put(step + (step.isRequired() ? " *" : ""), step.description());
        }
        return "Stages:\n" + Help.table(stages) + "\nPasses, in order (* runs at -O0 too):\n" + Help.table(passes)
                + """

                Examples:
                  etude emit ast examples/euclid.kln
                  etude emit ir --after lowering examples/euclid.kln
                  etude emit cfg examples/euclid.kln | dot -Tsvg > euclid.svg
                  etude emit remarks examples/euclid.kln
                  etude emit asm --target jvm examples/euclid.kln
                """;
    }

    @Override
    public int execute(ParseResult arguments, Console console) throws DriverException {
        Stage stage = Stage.named(arguments.matchedPositionalValue(0, ""));
        String pass = arguments.matchedOptionValue("--after", null);
        Step after = pass == null ? null : Step.named(pass);
        CompilerArguments compiler = new CompilerArguments(arguments, console);

        Compilation compilation = compiler.analyseAndReport(arguments.matchedPositionalValue(1, ""));
        Listing listing = after == null
                ? compilation.emit(stage, compiler.options())
                : compilation.emit(stage, after, compiler.options());
        console.print(listing.text());
        return compilation.isAccepted() ? ExitStatus.SUCCESS : ExitStatus.REJECTED;
    }
}

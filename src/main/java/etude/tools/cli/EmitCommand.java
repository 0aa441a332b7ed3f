package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.Stage;
import etude.driver.Step;
import etude.source.Listing;
import etude.tools.cli.Syntax.Arity;
import java.util.LinkedHashMap;
import java.util.Map;

/** {@code etude emit}: prints one stage of a program. */
final class EmitCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        syntax.parameter("STAGE", Arity.ONE, "What to show; see the list below.");
        CompilerArguments.declareFile(syntax);
        syntax.option("--after", "PASS", "Show ir or cfg after this pass, instead of after the last pass.");
        CompilerArguments.declareOptions(
                syntax, "The target of the asm and remarks stages. The default is the same as for build.");
        CompilerArguments.declareCpu(syntax);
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
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        Stage stage = Stage.named(arguments.parameter(0));
        String pass = arguments.value("--after");
        Step after = pass == null ? null : Step.named(pass);
        CompilerArguments compiler = new CompilerArguments(arguments, console);

        Compilation compilation = compiler.analyseAndReport(arguments.parameter(1));
        Listing listing = after == null
                ? compilation.emit(stage, compiler.options())
                : compilation.emit(stage, after, compiler.options());
        console.print(listing.text());
        return compilation.isAccepted() ? ExitStatus.SUCCESS : ExitStatus.REJECTED;
    }
}

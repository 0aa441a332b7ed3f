package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.MachineCode;
import etude.driver.Options;
import etude.tools.cli.Syntax.Arity;
import java.util.List;

/** {@code etude run}: compiles a program and runs it. */
final class RunCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        CompilerArguments.declareFile(syntax);
        syntax.parameter("ARG", Arity.REST, "Everything after FILE goes to the program, so put options before it.");
        CompilerArguments.declareOptions(syntax, "Where to run the program. The default is jvm.");
        CompilerArguments.declareCpu(syntax);
        syntax.flag("--stats", "On a simulator, count the program's instructions and those executed.");
        syntax.option("--memory", "N", "The number of cells in a simulator's memory.");
    }

    @Override
    public String moreHelp() {
        return """
                Examples:
                  etude run examples/euclid.kln 1071 462
                  etude run --target x86-64 examples/euclid.kln 1071 -462
                  etude run --target tm --memory 1024 --stats examples/euclid.kln 1071 462
                  etude run euclid.tm 1071 462
                  echo '6 * 7' | etude run --lang hy -
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        CompilerArguments compiler = new CompilerArguments(arguments, console);
        Options options = withSimulation(compiler.options(), arguments);
        String file = arguments.parameter(0);
        List<String> programArguments = arguments.rest();
        if (MachineCode.targetOf(file).isPresent() && !arguments.has("--lang")) {
            return compiler.loadAndReport(file, options).run(programArguments, console.streams());
        }
        Compilation compilation = compiler.analyseAndReport(file);
        return compilation.run(programArguments, console.streams(), options);
    }

    private static Options withSimulation(Options options, ParsedArguments arguments) throws DriverException {
        Options counted = options.withStatistics(arguments.has("--stats"));
        String cells = arguments.value("--memory");
        try {
            return cells == null ? counted : counted.withMemory(Integer.parseInt(cells));
        } catch (NumberFormatException e) {
            throw new DriverException("`" + cells + "` is no value for --memory; give a number of cells, such as 1024");
        }
    }
}

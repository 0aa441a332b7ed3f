package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** {@code etude build}: writes a file that runs without Etude. */
final class BuildCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(CompilerArguments.file(0));
        spec.addOption(OptionSpec.builder("-o", "--output")
                .type(String.class)
                .paramLabel("OUT")
                .description("The file to write. By default it is named after FILE, in the current folder.")
                .build());
        CompilerArguments.declareOptions(
                spec,
                "What to build for. The default is x86-64 on x86-64 Linux, else llvm if there is a clang, else jvm.");
        CompilerArguments.declareCpu(spec);
    }

    @Override
    public String moreHelp() {
        return """
                An executable is linked by the system's C compiler: cc, gcc or clang, or the one that ETUDE_CC names.
                The llvm target uses the newest clang, or the one that ETUDE_CLANG names.

                Examples:
                  etude build examples/euclid.kln && ./euclid 1071 462
                  etude build --target jvm examples/euclid.kln -o gcd.jar && java -jar gcd.jar 1071 462
                """;
    }

    @Override
    public int execute(ParseResult arguments, Console console) throws DriverException {
        CompilerArguments compiler = new CompilerArguments(arguments, console);
        String file = arguments.matchedPositionalValue(0, "");
        String output = arguments.matchedOptionValue("-o", null);
        if (output == null && file.equals(CompilerArguments.STANDARD_INPUT)) {
            throw new DriverException("standard input has no name to give the output; name it with -o");
        }
        if ("-".equals(output)) {
            throw new DriverException("build writes a file; name one with -o, or see the code with `etude emit asm`");
        }
        Compilation compilation = compiler.analyseAndReport(file);
        String name = output != null ? output : compilation.outputName(compiler.options());
        compilation.build(console.outputPath(name), compiler.options());
        return ExitStatus.SUCCESS;
    }
}

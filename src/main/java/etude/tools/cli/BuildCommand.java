package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import java.util.List;

/** {@code etude build}: writes a file that runs without Etude. */
final class BuildCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        CompilerArguments.declareFile(syntax);
        syntax.option(
                List.of("-o", "--output"),
                "OUT",
                "The file to write. By default it is named after FILE, in the current folder.");
        CompilerArguments.declareOptions(
                syntax,
                "What to build for. The default is x86-64 on x86-64 Linux, else llvm if there is a clang, else jvm.");
        CompilerArguments.declareCpu(syntax);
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
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        CompilerArguments compiler = new CompilerArguments(arguments, console);
        String file = arguments.parameter(0);
        String output = arguments.value("-o");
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

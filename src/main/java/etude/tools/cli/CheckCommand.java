package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.tools.cli.Syntax.Arity;

/** {@code etude check}: shows all diagnostics of some files, lints included. */
final class CheckCommand implements Command {
    @Override
    public void declare(Syntax syntax) {
        syntax.parameter(
                "FILE", Arity.AT_LEAST_ONE, "The source files, each a program of its own; - is standard input.");
        CompilerArguments.declareOptions(syntax, "Has no effect on this command. Neither has -O.");
    }

    @Override
    public String moreHelp() {
        return """
                Unlike the other commands, this one also warns of unused names and unreachable code.
                Warnings do not change the exit status. With several files, the highest status is returned.
                With --format json the diagnostics of all files are one document on standard output.

                Examples:
                  etude check examples/*.kln
                  etude check --format json examples/euclid.kln
                  echo '1 + true' | etude check --lang hy -
                """;
    }

    @Override
    public int execute(ParsedArguments arguments, Console console) throws DriverException {
        DiagnosticOutput output = DiagnosticOutput.of(arguments, console, /* isResult= */ true);
        CompilerArguments compiler = new CompilerArguments(arguments, console, output);
        int status = ExitStatus.SUCCESS;
        for (String file : arguments.parameters()) {
            status = Math.max(status, check(file, compiler, output, console));
        }
        output.finish();
        return status;
    }

    private static int check(String file, CompilerArguments compiler, DiagnosticOutput output, Console console) {
        try {
            Compilation compilation = compiler.analyse(file);
            output.add(compilation.source(), compilation.diagnostics());
            return compilation.isAccepted() ? ExitStatus.SUCCESS : ExitStatus.REJECTED;
        } catch (DriverException e) {
            // The other files are still worth checking.
            console.complain(String.valueOf(e.getMessage()));
            output.addUnchecked(file, e);
            return ExitStatus.REFUSED;
        }
    }
}

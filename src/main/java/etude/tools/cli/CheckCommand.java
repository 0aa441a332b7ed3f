package etude.tools.cli;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParseResult;

/** {@code etude check}: shows all diagnostics of some files, lints included. */
final class CheckCommand implements Command {
    @Override
    public void declare(CommandSpec spec) {
        spec.addPositional(PositionalParamSpec.builder()
                .arity("1..*")
                .required(true)
                .type(String[].class)
                .paramLabel("FILE")
                .description("The source files, each a program of its own; - is standard input.")
                .build());
        CompilerArguments.declareOptions(spec, "Has no effect on this command. Neither has -O.");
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
    public int execute(ParseResult arguments, Console console) throws DriverException {
        DiagnosticOutput output = DiagnosticOutput.of(arguments, console, /* isResult= */ true);
        CompilerArguments compiler = new CompilerArguments(arguments, console, output);
        int status = ExitStatus.SUCCESS;
        for (String file : arguments.matchedPositionalValue(0, new String[0])) {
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

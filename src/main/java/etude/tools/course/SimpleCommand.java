package etude.tools.course;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.source.diagnostic.Diagnostic;
import java.util.List;

/**
 * Task 1 of the Sussex course of 2021: a filter from source text to an S-expression. Names and types are not checked.
 */
final class SimpleCommand implements CourseTool {
    @Override
    public int execute(List<String> arguments, Console console) throws DriverException {
        if (!arguments.isEmpty()) {
            throw arguments.get(0).startsWith("-")
                    ? new UnknownOptionException(arguments.get(0))
                    : new DriverException("this filter takes no arguments; give the source on standard input");
        }
        Compilation program = Compilation.of(console.readStandardInput(), SourceLanguage.SIMPLE);
        List<Diagnostic> errors = program.syntaxErrors();
        if (!errors.isEmpty()) {
            console.report(program.source(), errors);
            return FAILURE;
        }
        SExpressionLayout.print(program.readTree(SExpression::of), console);
        return SUCCESS;
    }
}

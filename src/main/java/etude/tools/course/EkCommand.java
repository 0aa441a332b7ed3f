package etude.tools.course;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.Dialect;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.Stage;
import etude.driver.TargetMachine;
import etude.source.TerminalText;
import etude.source.diagnostic.Diagnostic;
import java.util.List;

/**
 * The {@code ekcc} command. Its course requires each line of a message to start with {@code error: } or {@code warning:
 * }.
 */
final class EkCommand implements CourseTool {
    @Override
    public String options() {
        return """

                  -emit-ast    Write the syntax tree as YAML.
                  -emit-llvm   Write LLVM IR.
                  -o OUT       Where to write; by default, standard output. Without -emit, write an executable.
                  -jit         Run the program with the arguments that follow FILE, and exit with its status.
                  -O           Optimize.
                  -v           Name the files that are written.
                  -h, -?       Show this help.

                Authors: the Etude project.
                """;
    }

    @Override
    public int refuse(String name, String message, Console console) {
        return CourseTool.super.refuse("error", message, console);
    }

    @Override
    public int execute(List<String> words, Console console) throws DriverException {
        EkArguments arguments = EkArguments.parse(words);
        // A user who asks for the tree or the IR may link it with functions that are defined elsewhere.
        Dialect dialect = Dialect.DEFAULT.withSeparateCompilation(arguments.emits() && !arguments.has(EkArguments.JIT));
        Source source = console.read(arguments.input());
        Compilation program = Compilation.of(source, SourceLanguage.EK, dialect);
        for (Diagnostic diagnostic : program.diagnosticsWithoutLints()) {
            String place = program.source().locate(diagnostic.span());
            console.complain(diagnostic.isError() ? "error" : "warning", place + ": " + diagnostic.message());
        }
        if (!program.isAccepted()) {
            return FAILURE;
        }
        Options options = Options.DEFAULT.withOptimization(arguments.has(EkArguments.OPTIMIZE));
        write(program, arguments, options, console);
        return arguments.has(EkArguments.JIT)
                ? program.run(arguments.programArguments(), console.streams(), options)
                : SUCCESS;
    }

    private static void write(Compilation program, EkArguments arguments, Options options, Console console)
            throws DriverException {
        String output = arguments.output();
        if (output == null) {
            if (arguments.emits()) {
                console.print(emit(program, arguments, options));
            }
            return;
        }
        if (arguments.emits()) {
            program.write(console.outputPath(output), emit(program, arguments, options));
        } else {
            program.build(console.outputPath(output), options);
        }
        if (arguments.has(EkArguments.VERBOSE)) {
            console.print("wrote " + TerminalText.printable(output) + "\n");
        }
    }

    private static String emit(Compilation program, EkArguments arguments, Options options) throws DriverException {
        return arguments.has(EkArguments.EMIT_AST)
                ? program.readTree(tree -> Yaml.document(EkTree.program(tree)))
                : program.emit(Stage.ASM, options.withTarget(TargetMachine.LLVM))
                        .text();
    }
}

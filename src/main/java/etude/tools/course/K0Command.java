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
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** {@code k0}. Graders read its exit status, which names the phase that has found an error. */
final class K0Command implements CourseTool {
    private static final int LEXICAL_ERROR = 1;
    private static final int SYNTAX_ERROR = 2;
    private static final int SEMANTIC_ERROR = 3;
    private static final int USAGE_ERROR = 4;

    /** With any of these, nothing is linked. */
    private static final Set<String> EARLY_STOPS = Set.of("-s", "-c", "-tree", "-dot", "-symtab");

    @Override
    public String options() {
        return """

                  (none)     Write the executable foo for foo.kt. All files go to the current folder.
                  -s         Write foo.s.
                  -c         Write foo.o.
                  -tree      Show the syntax tree.
                  -dot       Write the syntax tree for Graphviz, as foo.kt.dot.
                  -symtab    Show the symbol tables.
                  --strict   Accept only the course's own subset.

                Exit status: 0 no errors, 1 lexical, 2 syntax, 3 semantic, 4 wrong usage or a missing file or tool.
                """;
    }

    @Override
    public int refuse(String name, String message, Console console) {
        console.complain(name, message);
        return USAGE_ERROR;
    }

    @Override
    public int execute(List<String> arguments, Console console) throws DriverException {
        Set<String> flags = new HashSet<>();
        List<String> files = new ArrayList<>();
        for (String word : arguments) {
            if (EARLY_STOPS.contains(word) || word.equals("--strict")) {
                flags.add(word);
            } else if (word.startsWith("-")) {
                throw new UnknownOptionException(word);
            } else {
                files.add(word);
            }
        }
        if (files.isEmpty()) {
            throw new DriverException("there is no source file; name one or more");
        }
        List<Integer> statuses = new ArrayList<>();
        for (String file : files) {
            try {
                statuses.add(compile(withExtension(file, console), flags, console));
            } catch (DriverException e) {
                // Each file is a separate program, so the remaining files are still compiled.
                statuses.add(refuse("k0", String.valueOf(e.getMessage()), console));
            }
        }
        return statuses.stream()
                .filter(status -> status != SUCCESS)
                .min(Integer::compare)
                .orElse(SUCCESS);
    }

    private static String withExtension(String file, Console console) throws DriverException {
        String extension = SourceLanguage.K0.extension();
        if (file.endsWith(extension)) {
            return file;
        }
        if (String.valueOf(console.path(file).getFileName()).contains(".")) {
            throw new DriverException(file + " is not a k0 source; its name must end in " + extension);
        }
        return file + extension;
    }

    private static int compile(String file, Set<String> flags, Console console) throws DriverException {
        Source source = console.read(file);
        console.print(TerminalText.printable(file) + "\n");
        Dialect dialect = Dialect.DEFAULT.withStrictness(flags.contains("--strict"));
        Compilation program = Compilation.of(source, SourceLanguage.K0, dialect);
        boolean links = Collections.disjoint(flags, EARLY_STOPS);
        boolean lacksMain = program.diagnostics().stream().anyMatch(error -> error.code() == Code.MISSING_MAIN);
        if (lacksMain && !links) {
            program = Compilation.of(source, SourceLanguage.K0, dialect.withSeparateCompilation(true));
        }
        console.report(program.source(), program.diagnosticsWithoutLints());
        if (program.syntaxErrors().isEmpty()) {
            show(program, flags, console);
        }
        if (!program.isAccepted()) {
            return statusOf(program.diagnostics());
        }
        if (links) {
            program.build(output(program, "", console), Options.DEFAULT);
        } else {
            // The optimizer removes the functions that `main` cannot reach. Without a `main`, it would remove them all.
            stopEarly(program, flags, Options.DEFAULT.withOptimization(!lacksMain), console);
        }
        return SUCCESS;
    }

    private static void show(Compilation program, Set<String> flags, Console console) throws DriverException {
        if (flags.contains("-tree")) {
            console.print(program.readTree(tree -> K0Tree.of(tree, program).outline()));
        }
        if (flags.contains("-dot")) {
            String graph = program.readTree(tree -> K0Tree.of(tree, program).graph());
            program.write(output(program, SourceLanguage.K0.extension() + ".dot", console), graph);
        }
        if (flags.contains("-symtab")) {
            console.print(K0SymbolTables.of(program.symbols()));
        }
    }

    private static void stopEarly(Compilation program, Set<String> flags, Options level, Console console)
            throws DriverException {
        Options options = level.withTarget(TargetMachine.X86_64);
        if (flags.contains("-s")) {
            program.write(
                    output(program, ".s", console),
                    program.emit(Stage.ASM, options).text());
        }
        if (flags.contains("-c")) {
            program.buildObject(output(program, ".o", console), options);
        }
    }

    private static Path output(Compilation program, String extension, Console console) throws DriverException {
        return console.path(program.outputName(Options.DEFAULT.withTarget(TargetMachine.X86_64)) + extension);
    }

    /** Lexical and syntax errors come in text order, and before all others, so the first error decides. */
    private static int statusOf(List<Diagnostic> diagnostics) {
        Diagnostic first =
                diagnostics.stream().filter(Diagnostic::isError).findFirst().orElseThrow();
        return switch (first.code().stage()) {
            case LEXICAL -> LEXICAL_ERROR;
            case SYNTAX -> SYNTAX_ERROR;
            case SEMANTIC, LINT -> SEMANTIC_ERROR;
        };
    }
}

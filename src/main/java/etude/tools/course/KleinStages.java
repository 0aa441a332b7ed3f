package etude.tools.course;

import etude.driver.Compilation;
import etude.driver.Console;
import etude.driver.DriverException;
import etude.driver.Options;
import etude.driver.TargetMachine;
import etude.source.Highlight;
import etude.source.Lexeme;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.Locale;

/** The five stages of the Klein project. Each reports only the errors that a compiler which ends there would find. */
record KleinStages(Compilation program, Console console) {
    private static final int KIND_WIDTH = 13;

    int scan() throws DriverException {
        StringBuilder text = new StringBuilder();
        for (Lexeme token : program.tokens()) {
            if (token.category() != Highlight.COMMENT && token.category() != Highlight.INVALID) {
                String kind = kindOf(token);
                text.append(kind).append(" ".repeat(KIND_WIDTH - kind.length()));
                text.append(program.source().text(token.span())).append('\n');
            }
        }
        console.print(text.toString());
        return report(program.lexicalErrors());
    }

    private static String kindOf(Lexeme token) {
        return switch (token.category()) {
            case NAME -> "identifier";
            case TYPE -> "keyword";
            default -> token.category().name().toLowerCase(Locale.ROOT);
        };
    }

    int recognize() throws DriverException {
        List<Diagnostic> errors = program.syntaxErrors();
        if (errors.isEmpty()) {
            console.print("valid program\n");
        }
        return report(errors);
    }

    int parse() throws DriverException {
        List<Diagnostic> errors = program.syntaxErrors();
        if (errors.isEmpty()) {
            IndentedTree outline = program.readTree(tree -> add(tree, 0, new IndentedTree()));
            console.print(outline.toString());
        }
        return report(errors);
    }

    private static IndentedTree add(SyntaxNode node, int depth, IndentedTree outline) {
        outline.add(depth, node.detail().isEmpty() ? node.label() : node.label() + " " + node.detail());
        for (SyntaxNode child : node.children()) {
            add(child, depth + 1, outline);
        }
        return outline;
    }

    int validate() throws DriverException {
        if (program.isAccepted()) {
            console.print(KleinSymbolTable.of(program.symbols()));
        }
        return report(program.diagnostics());
    }

    int compile() throws DriverException {
        int status = report(program.diagnostics());
        if (program.isAccepted()) {
            Options options = Options.DEFAULT.withTarget(TargetMachine.TM).withWarnings(console::warn);
            program.build(console.path(program.source().name()).resolveSibling(program.outputName(options)), options);
        }
        return status;
    }

    private int report(List<Diagnostic> diagnostics) {
        console.report(program.source(), diagnostics);
        return diagnostics.stream().anyMatch(Diagnostic::isError) ? CourseTool.FAILURE : CourseTool.SUCCESS;
    }
}

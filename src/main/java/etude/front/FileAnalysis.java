package etude.front;

import etude.front.check.Binding;
import etude.front.report.Reporter;
import etude.front.scan.Lexer;
import etude.front.scan.Token;
import etude.front.tree.Node;
import etude.ir.Program;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The {@link Analysis} that every front end returns: a neutral view of what its lexer, parser and checker made. */
public final class FileAnalysis implements Analysis {
    private final Reporter reporter;
    private final List<Diagnostic> diagnostics;
    private final Function<Reporter, Lexer<?>> lexers;
    private final Node tree;
    private final List<? extends Binding<?>> bindings;
    private final Function<Node, String> types;
    private final Supplier<Program> lowering;

    /** Takes the results of all phases, once the last has reported its errors. */
    public FileAnalysis(
            Reporter reporter,
            Function<Reporter, Lexer<?>> lexers,
            Node tree,
            List<? extends Binding<?>> bindings,
            Function<Node, String> types,
            Supplier<Program> lowering) {
        this.reporter = reporter;
        this.diagnostics = reporter.finish();
        this.lexers = lexers;
        this.tree = tree;
        this.bindings = bindings;
        this.types = types;
        this.lowering = lowering;
    }

    @Override
    public SourceFile source() {
        return reporter.source();
    }

    @Override
    public List<Lexeme> tokens() {
        return scan(reporter.forAnotherPass()).stream()
                .map(token -> new Lexeme(
                        token.kind().name(),
                        token.kind().ordinal(),
                        token.kind().form().category(),
                        token.span()))
                .toList();
    }

    @Override
    public SyntaxNode tree() {
        return new TreeReader(types).read(tree);
    }

    @Override
    public List<Symbol> symbols() {
        return new SymbolReader(reporter, scan(reporter.forAnotherPass())).read(bindings);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public List<Diagnostic> lexicalErrors() {
        Reporter lexerAlone = reporter.forAnotherPass();
        scan(lexerAlone);
        return lexerAlone.finish().stream()
                .filter(error -> error.code().stage() != Code.Stage.SYNTAX)
                .toList();
    }

    /** The parser may have stopped before the end, so a new lexer reads the whole file for the tools. */
    private List<? extends Token<?>> scan(Reporter errors) {
        return lexers.apply(errors).remainingTokens();
    }

    @Override
    public boolean isAccepted() {
        return !reporter.hasErrors();
    }

    @Override
    public Program lower() {
        if (!isAccepted()) {
            throw new IllegalStateException(source().name() + " has errors and cannot be lowered");
        }
        return lowering.get();
    }
}

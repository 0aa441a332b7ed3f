package etude.front;

import etude.front.check.Binding;
import etude.front.recovery.Reporter;
import etude.front.scan.Token;
import etude.front.tree.Node;
import etude.ir.Program;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Diagnostic;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** The {@link Analysis} that every front end returns: a neutral view of what its lexer, parser and checker made. */
public final class FileAnalysis implements Analysis {
    private final Reporter reporter;
    private final List<Diagnostic> diagnostics;
    private final List<? extends Token<?>> tokens;
    private final Node tree;
    private final List<? extends Binding<?>> bindings;
    private final Function<Node, String> types;
    private final Supplier<Program> lowering;

    /** Takes the results of all phases, once the last has reported its errors. */
    public FileAnalysis(
            Reporter reporter,
            List<? extends Token<?>> tokens,
            Node tree,
            List<? extends Binding<?>> bindings,
            Function<Node, String> types,
            Supplier<Program> lowering) {
        this.reporter = reporter;
        this.diagnostics = reporter.finish();
        // The last token only marks the end of the file.
        this.tokens = tokens.subList(0, tokens.size() - 1);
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
        return tokens.stream()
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
        return new SymbolReader(reporter, tokens).read(bindings);
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public List<Diagnostic> lexicalErrors() {
        return reporter.lexicalErrors();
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

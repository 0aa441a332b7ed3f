package etude.lang;

import etude.ir.Program;
import etude.source.Diagnostic;
import etude.source.Lexeme;
import etude.source.SourceFile;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SyntaxNode;
import etude.syntax.Binding;
import etude.syntax.CallableType;
import etude.syntax.Node;
import etude.syntax.Reporter;
import etude.syntax.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The {@link Analysis} that every front end returns: a neutral view of what its lexer, parser and checker made. */
public final class FileAnalysis implements Analysis {
    private final SourceFile source;
    private final Predicate<Span> isDamaged;
    private final List<Diagnostic> diagnostics;
    private final List<Diagnostic> lexicalErrors;
    private final boolean isAccepted;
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
        this.source = reporter.source();
        this.isDamaged = reporter::isDamaged;
        this.diagnostics = reporter.finish();
        this.lexicalErrors = reporter.lexicalErrors();
        this.isAccepted = !reporter.hasErrors();
        this.tokens = tokens;
        this.tree = tree;
        this.bindings = bindings;
        this.types = types;
        this.lowering = lowering;
    }

    @Override
    public SourceFile source() {
        return source;
    }

    @Override
    public List<Lexeme> tokens() {
        // The last token only marks the end of the file.
        return tokens.subList(0, tokens.size() - 1).stream()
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
        List<Binding<?>> ordered = new ArrayList<>(bindings);
        ordered.sort(Comparator.comparingInt(FileAnalysis::offset));
        Map<Binding<?>, Symbol> symbols = new HashMap<>();
        for (Binding<?> binding : ordered) {
            symbols.put(binding, symbol(binding, symbols));
        }
        return ordered.stream().map(symbols::get).toList();
    }

    private static int offset(Binding<?> binding) {
        Binding.Site site = binding.site();
        return site == null ? -1 : site.name().start();
    }

    /** A function's name comes before its locals, so the owner is among the {@code earlier} symbols. */
    private Symbol symbol(Binding<?> binding, Map<Binding<?>, Symbol> earlier) {
        Optional<Binding.Site> site = Optional.ofNullable(binding.site());
        return new Symbol(
                binding.name(),
                binding.kind(),
                String.valueOf(binding.type()),
                site.map(Binding.Site::name),
                site.map(Binding.Site::definition),
                upToNextToken(binding.visibility()),
                binding.uses().stream()
                        .sorted(Comparator.comparingInt(Span::start))
                        .toList(),
                site.map(Binding.Site::owner).map(earlier::get),
                signatures(binding));
    }

    private static List<Symbol.Signature> signatures(Binding<?> binding) {
        List<Symbol.Signature> signatures = new ArrayList<>();
        for (Object type : binding.types()) {
            if (type instanceof CallableType callable) {
                List<String> parameters =
                        callable.parameters().stream().map(Object::toString).toList();
                signatures.add(
                        new Symbol.Signature(parameters, callable.result().toString()));
            }
        }
        return List.copyOf(signatures);
    }

    /** A scope that an error has cut short takes in the blanks behind it, for that is where someone is typing. */
    private Span upToNextToken(Span scope) {
        if (!isDamaged.test(new Span(scope.end(), scope.end()))) {
            return scope;
        }
        int low = 0;
        int high = tokens.size() - 1;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (tokens.get(middle).span().start() < scope.end()) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        boolean isEndMark = low == tokens.size() - 1;
        return new Span(
                scope.start(),
                isEndMark ? source.text().length() : tokens.get(low).span().start());
    }

    @Override
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    @Override
    public List<Diagnostic> lexicalErrors() {
        return lexicalErrors;
    }

    @Override
    public boolean isAccepted() {
        return isAccepted;
    }

    @Override
    public Program lower() {
        if (!isAccepted) {
            throw new IllegalStateException(source.name() + " has errors and cannot be lowered");
        }
        return lowering.get();
    }
}

package etude.tools.play;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.source.Highlight;
import etude.source.Span;
import etude.source.Symbol;
import etude.source.SymbolKind;
import etude.source.SyntaxNode;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the front end has found in a program, accepted or not. The tree is flat, so no reader has to recurse. */
record FrontEndView(
        boolean accepted, List<Problem> diagnostics, List<Token> tokens, List<Node> tree, List<Name> symbols) {
    record Problem(
            Diagnostic.Severity severity,
            Code code,
            String message,
            Span span,
            String label,
            List<Diagnostic.Label> secondary,
            List<Diagnostic.Help> help) {}

    record Token(String kind, Highlight category, Span span) {}

    record Node(int depth, String label, String detail, String type, Span span) {}

    record Name(
            String name,
            SymbolKind kind,
            String type,
            @Nullable String owner,
            @Nullable Span declaration,
            List<Span> uses) {}

    static FrontEndView of(Compilation program) throws DriverException {
        return new FrontEndView(
                program.isAccepted(),
                program.diagnostics().stream().map(FrontEndView::problem).toList(),
                program.tokens().stream()
                        .map(token -> new Token(token.kind(), token.category(), token.span()))
                        .toList(),
                program.readTree(FrontEndView::preorder),
                program.symbols().stream().map(FrontEndView::name).toList());
    }

    private static Problem problem(Diagnostic diagnostic) {
        return new Problem(
                diagnostic.severity(),
                diagnostic.code(),
                diagnostic.message(),
                diagnostic.span(),
                diagnostic.primary().text(),
                diagnostic.secondary(),
                diagnostic.help());
    }

    private static List<Node> preorder(SyntaxNode root) {
        List<Node> nodes = new ArrayList<>();
        add(root, 0, nodes);
        return nodes;
    }

    private static void add(SyntaxNode node, int depth, List<Node> nodes) {
        nodes.add(new Node(depth, node.label(), node.detail(), node.type(), node.span()));
        for (SyntaxNode child : node.children()) {
            add(child, depth + 1, nodes);
        }
    }

    private static Name name(Symbol symbol) {
        return new Name(
                symbol.name(),
                symbol.kind(),
                symbol.type(),
                symbol.owner().map(Symbol::name).orElse(null),
                symbol.declaration().orElse(null),
                symbol.uses());
    }
}

package etude.front.k0.syntax;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a k0 program above its statements. */
public sealed interface Decl extends Node {
    /** In the text, the globals and the functions may alternate. */
    record Program(List<Import> imports, List<Stmt.Declaration> globals, List<Function> functions, Span span)
            implements Decl {}

    record Import(String name, Span span) implements Decl {}

    record Function(
            Identifier name,
            List<Parameter> parameters,
            @Nullable TypeExpr result,
            Expr.Block body,
            Span span) implements Decl {}

    record Parameter(Identifier name, TypeExpr type, Span span) implements Decl {}
}

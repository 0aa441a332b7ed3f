package etude.front.hy;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The parts of a hy program above its expressions. */
sealed interface Decl extends Node {
    /** In the text, the functions may stand anywhere among the items of the sequence. */
    record Program(List<Function> functions, Expr.Block sequence, Span span) implements Decl {}

    record Function(
            Identifier name,
            List<Parameter> parameters,
            @Nullable TypeExpr result,
            Expr.Block body,
            Span span) implements Decl {}

    record Parameter(Identifier name, TypeExpr type, Span span) implements Decl {}
}

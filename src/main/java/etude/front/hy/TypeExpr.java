package etude.front.hy;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** A type as it is written. The checker turns it into a {@link HyType}. */
sealed interface TypeExpr extends Node {
    record TypeName(Identifier name, Span span) implements TypeExpr {}

    record FunctionType(List<TypeExpr> parameters, TypeExpr result, Span span) implements TypeExpr {}

    record PointerType(TypeExpr target, Span span) implements TypeExpr {}

    /** Stands where a syntax error left no type. */
    record Missing(Span span) implements TypeExpr {}
}

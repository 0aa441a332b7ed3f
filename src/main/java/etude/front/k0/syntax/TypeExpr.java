package etude.front.k0.syntax;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;

/** A type as it is written. */
public sealed interface TypeExpr extends Node {
    /** The name may have dots in it. */
    record TypeName(Identifier name, Span span) implements TypeExpr {}

    record ArrayOf(TypeExpr element, Span span) implements TypeExpr {}

    record OrNull(TypeExpr base, Span span) implements TypeExpr {}

    /** Stands where a syntax error left no type. */
    record Missing(Span span) implements TypeExpr {}
}

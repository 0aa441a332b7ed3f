package etude.lang.hy;

import etude.source.Span;
import etude.syntax.Identifier;
import etude.syntax.Node;
import java.util.List;

/** A type as it is written. The checker turns it into a {@link HyType}. */
sealed interface TypeExpr extends Node {
    record TypeName(Identifier name, Span span) implements TypeExpr {}

    record FunctionType(List<TypeExpr> parameters, TypeExpr result, Span span) implements TypeExpr {}

    record PointerType(TypeExpr target, Span span) implements TypeExpr {}

    /** Stands where a syntax error left no type. */
    record Missing(Span span) implements TypeExpr {}
}

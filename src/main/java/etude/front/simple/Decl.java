package etude.front.simple;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** The parts of a program above its expressions. */
sealed interface Decl extends Node {
    record Program(List<Function> functions, Span span) implements Decl {}

    record Function(Type result, Identifier name, List<Variable> parameters, Expr.Block body, Span span)
            implements Decl {}

    /** A parameter, or what stands before the {@code :=} of a local. */
    record Variable(Type declared, Identifier name, Span span) implements Decl {}

    record Type(SimpleType type, Span span) implements Decl {}
}

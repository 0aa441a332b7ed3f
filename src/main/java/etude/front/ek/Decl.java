package etude.front.ek;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** The parts of an ek program that are neither statements nor expressions. */
sealed interface Decl extends Node {
    record Program(List<Extern> externs, List<Function> functions, Span span) implements Decl {}

    record Extern(Type result, Identifier name, List<Type> parameters, Span span) implements Decl {}

    record Function(Type result, Identifier name, List<Variable> parameters, Stmt.Block body, Span span)
            implements Decl {}

    /**
     * A parameter, or the left side of a declaration. Here as in expressions, the name is the word after the {@code $}.
     */
    record Variable(Type declared, Identifier name, Span span) implements Decl {}

    /** A type as it is written, which need not be a legal one. */
    record Type(EkType type, Span span) implements Decl {}
}

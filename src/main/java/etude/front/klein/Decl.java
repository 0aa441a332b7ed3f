package etude.front.klein;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;

/** The parts of a Klein program above its expressions. */
sealed interface Decl extends Node {
    record Program(List<Function> functions, Span span) implements Decl {}

    record Function(Identifier name, List<Formal> formals, Type result, List<Print> prints, Expr body, Span span)
            implements Decl {}

    record Formal(Identifier name, Type declared, Span span) implements Decl {}

    record Type(KleinType type, Span span) implements Decl {}

    record Print(Expr value, Span span) implements Decl {}
}

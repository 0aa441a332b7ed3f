package etude.front.ek;

import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements of ek. */
sealed interface Stmt extends Node {
    record Block(List<Stmt> statements, Span span) implements Stmt {}

    record Declare(Decl.Variable variable, Expr initializer, Span span) implements Stmt {}

    record Evaluate(Expr expression, Span span) implements Stmt {}

    record Print(Expr value, Span span) implements Stmt {}

    /** The text is what stands between the quotes. */
    record PrintString(String text, Span span) implements Stmt {}

    record Return(@Nullable Expr value, Span span) implements Stmt {}

    record If(Expr condition, Stmt then, @Nullable Stmt otherwise, Span span) implements Stmt {}

    record While(Expr condition, Stmt body, Span span) implements Stmt {}

    /** Stands where a syntax error left no statement. */
    record Missing(Span span) implements Stmt {}
}

package etude.front.k0.syntax;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The statements of k0. Every expression is one too. */
public sealed interface Stmt extends Node
        permits Stmt.Declaration, Stmt.Assign, Stmt.While, Stmt.DoWhile, Stmt.For, Expr {
    /** Its {@code keyword} is {@code var}, {@code val}, or {@code const} for {@code const val}. */
    record Declaration(K0Token keyword, Span keywordSpan, List<Item> items, Span span) implements Stmt {}

    /** One variable of a declaration. */
    record Item(
            Identifier name,
            @Nullable TypeExpr type,
            @Nullable Expr initializer,
            Span span) implements Node {}

    /** The {@code operator} is that of {@code +=} or {@code -=}, and null for {@code =}. */
    record Assign(Expr target, @Nullable Operator operator, Span operatorSpan, Expr value, Span span) implements Stmt {}

    record While(Expr condition, Expr.Block body, Span span) implements Stmt {}

    record DoWhile(Expr.Block body, Expr condition, Span span) implements Stmt {}

    record For(Identifier variable, @Nullable TypeExpr type, Expr.Range range, Expr.Block body, Span span)
            implements Stmt {}
}

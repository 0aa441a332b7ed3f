package etude.front.k0.syntax;

import etude.front.tree.UnhandledNodeException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets an analysis that cares about a few kinds of node pass through all the others. */
public final class Subtrees {
    private Subtrees() {}

    /** The statements and expressions directly inside one, in the order of the text. */
    public static List<Stmt> children(Stmt stmt) {
        if (stmt instanceof Stmt.Declaration declaration) {
            return initializers(declaration);
        } else if (stmt instanceof Stmt.Assign assign) {
            return List.of(assign.target(), assign.value());
        } else if (stmt instanceof Stmt.While loop) {
            return List.of(loop.condition(), loop.body());
        } else if (stmt instanceof Stmt.DoWhile loop) {
            return List.of(loop.body(), loop.condition());
        } else if (stmt instanceof Stmt.For loop) {
            return List.of(loop.range(), loop.body());
        } else if (stmt instanceof Expr.Block block) {
            return block.statements();
        } else if (stmt instanceof Expr.If conditional) {
            return parts(conditional);
        } else if (stmt instanceof Expr.When when) {
            return parts(when);
        } else if (stmt instanceof Expr.Return jump) {
            return optional(jump.value());
        } else if (stmt instanceof Expr.Template template) {
            return List.copyOf(template.parts());
        } else if (stmt instanceof Expr.Call call) {
            return parts(call);
        } else if (stmt instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (stmt instanceof Expr.Elvis elvis) {
            return List.of(elvis.left(), elvis.right());
        } else if (stmt instanceof Expr.Index index) {
            return List.of(index.receiver(), index.index());
        } else if (stmt instanceof Expr.In in) {
            return List.of(in.value(), in.range());
        } else if (stmt instanceof Expr.Range range) {
            return List.of(range.from(), range.to());
        } else if (stmt instanceof Expr.NewArray array) {
            return List.of(array.size(), array.element());
        } else if (stmt instanceof Expr.Member member) {
            return List.of(member.receiver());
        } else if (stmt instanceof Expr.Increment increment) {
            return List.of(increment.target());
        } else if (stmt instanceof Expr.NotNull assertion) {
            return List.of(assertion.operand());
        } else if (stmt instanceof Expr.Negate negate) {
            return List.of(negate.operand());
        } else if (stmt instanceof Expr.Not not) {
            return List.of(not.operand());
        } else if (stmt instanceof Expr.Cast cast) {
            return List.of(cast.operand());
        } else if (stmt instanceof Expr.Parenthesized parentheses) {
            return List.of(parentheses.inner());
        } else if (stmt instanceof Expr.Name
                || stmt instanceof Expr.IntLiteral
                || stmt instanceof Expr.RealLiteral
                || stmt instanceof Expr.CharLiteral
                || stmt instanceof Expr.BoolLiteral
                || stmt instanceof Expr.StringLiteral
                || stmt instanceof Expr.NullLiteral
                || stmt instanceof Expr.Break
                || stmt instanceof Expr.Continue
                || stmt instanceof Expr.Missing) {
            return List.of();
        }
        throw new UnhandledNodeException(stmt);
    }

    private static List<Stmt> initializers(Stmt.Declaration declaration) {
        List<Stmt> initializers = new ArrayList<>();
        for (Stmt.Item item : declaration.items()) {
            initializers.addAll(optional(item.initializer()));
        }
        return initializers;
    }

    private static List<Stmt> parts(Expr.Call call) {
        List<Stmt> parts = new ArrayList<>(call.arguments());
        parts.add(0, call.callee());
        return parts;
    }

    private static List<Stmt> parts(Expr.Choice choice) {
        List<Stmt> parts = new ArrayList<>(optional(choice.subject()));
        for (Expr.Branch branch : choice.branches()) {
            parts.addAll(branch.tests());
            parts.add(branch.body());
        }
        parts.addAll(optional(choice.otherwise()));
        return parts;
    }

    private static List<Stmt> optional(@Nullable Expr expr) {
        return expr == null ? List.of() : List.of(expr);
    }
}

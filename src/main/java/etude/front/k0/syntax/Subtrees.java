package etude.front.k0.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lets an analysis that cares about a few kinds of node pass through all the others. */
public final class Subtrees {
    private Subtrees() {}

    /** The statements and expressions directly inside one, in the order of the text. */
    public static List<Stmt> children(Stmt stmt) {
        if (stmt instanceof Expr expr) {
            return operands(expr);
        } else if (stmt instanceof Stmt.Assign assign) {
            return List.of(assign.target(), assign.value());
        } else if (stmt instanceof Stmt.While loop) {
            return List.of(loop.condition(), loop.body());
        } else if (stmt instanceof Stmt.DoWhile loop) {
            return List.of(loop.body(), loop.condition());
        } else if (stmt instanceof Stmt.For loop) {
            return List.of(loop.range(), loop.body());
        }
        List<Stmt> initializers = new ArrayList<>();
        for (Stmt.Item item : ((Stmt.Declaration) stmt).items()) {
            initializers.addAll(optional(item.initializer()));
        }
        return initializers;
    }

    private static List<Stmt> operands(Expr expr) {
        if (expr instanceof Expr.Block block) {
            return block.statements();
        } else if (expr instanceof Expr.Template template) {
            return List.copyOf(template.parts());
        } else if (expr instanceof Expr.Call call) {
            List<Stmt> parts = new ArrayList<>(call.arguments());
            parts.add(0, call.callee());
            return parts;
        } else if (expr instanceof Expr.Choice choice) {
            return parts(choice);
        } else if (expr instanceof Expr.Binary binary) {
            return List.of(binary.left(), binary.right());
        } else if (expr instanceof Expr.Elvis elvis) {
            return List.of(elvis.left(), elvis.right());
        } else if (expr instanceof Expr.Index index) {
            return List.of(index.receiver(), index.index());
        } else if (expr instanceof Expr.In in) {
            return List.of(in.value(), in.range());
        } else if (expr instanceof Expr.Range range) {
            return List.of(range.from(), range.to());
        } else if (expr instanceof Expr.NewArray array) {
            return List.of(array.size(), array.element());
        }
        return optional(onlyOperand(expr));
    }

    private static @Nullable Expr onlyOperand(Expr expr) {
        if (expr instanceof Expr.Member member) {
            return member.receiver();
        } else if (expr instanceof Expr.Increment increment) {
            return increment.target();
        } else if (expr instanceof Expr.NotNull assertion) {
            return assertion.operand();
        } else if (expr instanceof Expr.Negate negate) {
            return negate.operand();
        } else if (expr instanceof Expr.Not not) {
            return not.operand();
        } else if (expr instanceof Expr.Cast cast) {
            return cast.operand();
        } else if (expr instanceof Expr.Return jump) {
            return jump.value();
        }
        return expr instanceof Expr.Parenthesized parentheses ? parentheses.inner() : null;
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

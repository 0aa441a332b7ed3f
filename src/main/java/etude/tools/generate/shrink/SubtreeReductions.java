package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type.Basic;
import java.util.List;
import java.util.stream.Stream;

/** Reductions that replace a node with its value or with one of its parts. */
final class SubtreeReductions {
    private SubtreeReductions() {}

    /** Replaces an expression with the value that it had, or removes a statement. */
    static Stream<Expr> value(Expr expr, EvaluatedProgram evaluated) {
        if (expr.type() == Basic.UNIT) {
            return Stream.of(Block.EMPTY);
        }
        return expr instanceof Literal ? Stream.empty() : evaluated.valuesOf(expr).stream();
    }

    /** A part of the same type, such as an operand, a branch or the body of a loop. */
    static Stream<Expr> part(Expr expr, EvaluatedProgram evaluated) {
        if (expr instanceof For loop) {
            return Inlining.bind(List.of(loop.variable()), List.of(loop.from()), loop.body());
        }
        if (expr.is(Operator.TEMPLATE)) {
            return Lists.indices(expr.children())
                    .map(index -> expr.withChildren(Lists.without(expr.children(), index)));
        }
        if (expr instanceof Block && expr.children().size() > 1) {
            return Stream.empty();
        }
        return TreeWalks.nearest(expr, part -> part.type().equals(expr.type()));
    }

    /**
     * Replaces a statement with a print of 0 or of a value that it uses. The code that carried its effect to the output
     * can then be removed.
     */
    static Stream<Expr> printed(Expr expr, EvaluatedProgram evaluated) {
        if (expr.type() != Basic.UNIT || expr instanceof Block) {
            return Stream.empty();
        }
        Expr whole = expr.is(Operator.PRINT) ? expr.children().get(0) : expr;
        return Stream.concat(Stream.of(Literal.of(0)), ofOtherTypes(whole)).map(TreeWalks::print);
    }

    /** The largest parts that compute a value of another type than the whole, such as the condition of a choice. */
    static Stream<Expr> ofOtherTypes(Expr whole) {
        return TreeWalks.nearest(
                        whole, part -> part.type() != Basic.UNIT && !part.type().equals(whole.type()))
                .filter(part -> !(part instanceof Literal));
    }
}

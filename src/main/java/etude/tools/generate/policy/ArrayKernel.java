package etude.tools.generate.policy;

import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.print;
import static etude.tools.generate.policy.Trees.size;

import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.policy.CountedLoop.Bound;
import etude.tools.generate.policy.KernelShape.Overrun;
import java.util.List;

/**
 * A function with a loop, or a nest of two, over the arrays that it is given. Its first parameters are the length n, an
 * index or a distance k, a stride, a value x and the {@link #PITCH}. It prints its reductions after the loop.
 *
 * <p>The loop leaves a margin at each end, and the indices stay within that distance of the counter. So a kernel is in
 * bounds if each array has its scale times n elements and k is the first margin, unless its shape has an overrun.
 */
record ArrayKernel(DefinedFunction callee, KernelShape shape, List<ArrayOperands.Operand> operands) {
    /** The step of an index such as {@code i * pitch}, which only the run knows. */
    static final int PITCH = 2;

    static ArrayKernel generate(PieceBuilder piece, KernelShape shape) {
        RandomChoices random = piece.random();
        boolean isInBounds = shape.overrun() == Overrun.NONE;
        FunctionBuilder function = piece.function("kernel");
        Variable n = function.parameter("n", INT);
        Variable k = function.parameter("k", INT);
        Variable stride = function.parameter("stride", INT);
        Variable x = function.parameter("x", INT);
        Variable pitch = function.parameter("pitch", INT);
        Variable row = function.variable("row", INT);
        ArrayOperands arrays = new ArrayOperands(function, random);
        Variable lead = arrays.values(shape.element(), 1);
        Expr length = random.percent(isInBounds ? 55 : 85) ? size(lead) : n;
        Expr step = random.percent(shape.stride() == 1 ? 5 : 50) ? stride : Literal.of(shape.stride());
        boolean isUpward = shape.overrun() == Overrun.BY_WRAPPING || random.percent(60);
        CountedLoop loop = new CountedLoop(function, random, step, isUpward);

        KernelBody body = new KernelBody(
                piece, function, shape, arrays, new KernelBody.Variables(loop, row, length, k, x, pitch));
        Bound limit = new Bound(length, (shape.overrun() == Overrun.AT_END ? 1 : 0) - shape.after());
        List<Expr> inner = loop.around(first(random, shape, k, row), limit, body.statements());
        if (shape.rows() > 1) {
            function.add(new For(row.name(), Literal.of(0), Literal.of(shape.rows()), false, new Block(inner)));
        } else {
            inner.forEach(function::add);
        }
        body.results().forEach(result -> function.add(print(result)));
        if (!loop.isFor() && random.percent(60)) {
            function.add(print(loop.counter()));
        }
        return new ArrayKernel(function.finish(), shape, arrays.all());
    }

    /** The counter's least value. In a triangular nest it depends on the row. */
    private static Bound first(RandomChoices random, KernelShape shape, Variable k, Variable row) {
        if (shape.rows() > 1 && random.percent(30)) {
            return new Bound(row, shape.before());
        }
        return new Bound(
                random.percent(35) ? k : Literal.of(shape.before()), shape.overrun() == Overrun.AT_START ? -1 : 0);
    }
}

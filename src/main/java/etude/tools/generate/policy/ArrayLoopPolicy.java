package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.multiply;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.policy.ArrayOperands.Operand;
import java.util.ArrayList;
import java.util.List;

/**
 * Loops over arrays, for bounds-check elimination, loop versioning and vectorization. Each {@link ArrayKernel} is called
 * by a few drivers, which create its arrays and show their contents afterwards. A driver may pass one array under two
 * names, or arrays of different lengths. The last kernel is off by one, and usually provides the piece's ending.
 */
final class ArrayLoopPolicy extends PieceGenerator {
    /** How a driver chooses the arrays. */
    private enum Layout {
        EXACT,
        SHARED,
        LONGER,
        ONE_SHORTER
    }

    private static final int LONGEST = 70;

    private final ArrayContents contents = new ArrayContents(piece);

    ArrayLoopPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < 2; i++) {
            exercise(ArrayKernel.generate(piece, KernelShape.inBounds(piece)));
        }
        if (random.percent(85)) {
            piece.forgetFailures();
        }
        KernelShape shape = KernelShape.outOfBounds(piece);
        DefinedFunction driver = driver(ArrayKernel.generate(piece, shape), Layout.LONGER);
        show(driver, shape, piece.opaque(length(shape)), shape.before());
    }

    private void exercise(ArrayKernel kernel) {
        KernelShape shape = kernel.shape();
        DefinedFunction exact = driver(kernel, Layout.EXACT);
        show(exact, shape, add(piece.opaque(length(shape)), piece.round()), shape.before());
        // A k that is no index does no harm if the loop never runs, or if a guard tests it.
        show(
                exact,
                shape,
                piece.opaque(random.between(0, shape.margins())),
                random.percent(50) ? LONGEST + 1 : shape.before());
        show(exact, shape, piece.opaque(random.between(1, 9)), random.percent(50) ? LONGEST + 1 : -1);
        DefinedFunction shared = driver(kernel, Layout.SHARED);
        show(shared, shape, add(piece.opaque(length(shape)), piece.round()), shape.before() + random.between(0, 3));
        DefinedFunction unequal = driver(kernel, random.percent(50) ? Layout.LONGER : Layout.ONE_SHORTER);
        show(unequal, shape, piece.opaque(length(shape)), shape.before());
    }

    private void show(DefinedFunction driver, KernelShape shape, Expr length, long k) {
        piece.show(driver.call(
                length, piece.opaque(k), piece.opaque(shape.stride()), piece.opaque(random.between(1, 99))));
    }

    /** With the three rounds added, the trip count often passes a multiple of a vector's width. */
    private int length(KernelShape shape) {
        int longest = LONGEST / shape.rows();
        int width = random.pick(List.of(2, 4, 4, 8, 8, 16, 16, 32, 64));
        return random.percent(70) && width < longest ? width - 1 + shape.margins() : random.between(0, longest);
    }

    private DefinedFunction driver(ArrayKernel kernel, Layout layout) {
        FunctionBuilder function = piece.function("drive");
        Variable given = function.parameter("n", INT);
        Variable k = function.parameter("k", INT);
        Variable stride = function.parameter("stride", INT);
        Variable seed = function.parameter("seed", INT);
        Expr n = random.percent(15) ? Literal.of(length(kernel.shape()) + random.between(0, 2)) : given;
        List<Expr> arguments = new ArrayList<>(
                List.of(n, k, random.percent(25) ? Literal.of(kernel.shape().stride()) : stride, seed));
        List<Operand> operands = kernel.operands();
        int shorter = layout == Layout.ONE_SHORTER ? random.between(0, operands.size() - 1) : -1;
        List<Variable> created = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Operand operand = operands.get(i);
            List<Variable> alike = created.stream()
                    .filter(array -> array.type().equals(operand.array().type()))
                    .toList();
            int extra = i == shorter ? -1 : layout == Layout.LONGER && i > 0 ? random.between(1, 5) : 0;
            Expr length = add(operand.scale() == 1 ? n : multiply(n, operand.scale()), extra);
            if (operand.holdsIndices()) {
                arguments.add(contents.indices(length, n, seed));
            } else if (layout == Layout.SHARED && !alike.isEmpty() && operand.scale() == 1 && random.percent(85)) {
                arguments.add(alias(alike, seed));
            } else {
                Variable array =
                        function.local("items", contents.values(operand.elementType(), length, add(seed, 7L * i)));
                created.add(array);
                arguments.add(array);
            }
        }
        function.add(kernel.callee().call(arguments));
        return function.returning(
                checksum(created.stream().map(contents::checksumOf).toList()));
    }

    /** Sometimes only the run decides which array the new name stands for. */
    private Expr alias(List<Variable> arrays, Variable seed) {
        List<Variable> order = shuffled(arrays);
        return order.size() == 1 || random.percent(50)
                ? order.get(0)
                : new If(portable.compare(GREATER, seed, 50), order.get(0), order.get(1));
    }
}

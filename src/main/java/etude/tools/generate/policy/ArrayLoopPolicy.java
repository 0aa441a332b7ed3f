package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.subtract;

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
 * names, or arrays of different lengths. The endings are calls that leave one array by just one element.
 */
final class ArrayLoopPolicy extends PieceGenerator {
    /** How a driver chooses the arrays. */
    private enum Layout {
        EXACT,
        SHARED,
        LONGER,
        /** The driver's arguments say which array is too short, and by how much. */
        ONE_SHORTER
    }

    private static final int KERNELS = 3;
    private static final int LONGEST = 70;

    /** A dependence can break a vector loop if its distance is less than this number of lanes. */
    private static final int LANES = 4;

    private final ArrayContents contents = new ArrayContents(piece);

    ArrayLoopPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < KERNELS; i++) {
            ArrayKernel kernel = ArrayKernel.generate(piece, KernelShape.inBounds(piece));
            DefinedFunction separate = driver(kernel, random.percent(80) ? Layout.ONE_SHORTER : Layout.EXACT);
            tryLengths(separate, kernel.shape());
            tryToOverrun(separate, kernel);
            tryDistances(driver(kernel, Layout.SHARED), kernel.shape());
        }
        KernelShape shape = KernelShape.outOfBounds(piece);
        DefinedFunction driver = driver(ArrayKernel.generate(piece, shape), Layout.LONGER);
        piece.showOnce(call(driver, shape, length(shape), shape.before()));
        piece.showOnce(call(driver, shape, shortLength(shape), shape.before()));
    }

    private void tryLengths(DefinedFunction driver, KernelShape shape) {
        piece.show(call(driver, shape, add(piece.opaque(length(shape)), piece.round()), shape.before(), 0, 0));
        piece.showOnce(call(driver, shape, shortLength(shape), shape.before()));
        // A k that is no index does no harm if the loop never runs, or if a guard tests it.
        piece.showOnce(call(
                driver, shape, random.between(0, shape.margins()), random.percent(50) ? LONGEST + 1 : shape.before()));
        piece.showOnce(call(driver, shape, random.between(1, 9), random.percent(50) ? LONGEST + 1 : -1));
    }

    /** Shortens each array in turn, and then lowers k, until the kernel fails. */
    private void tryToOverrun(DefinedFunction driver, ArrayKernel kernel) {
        KernelShape shape = kernel.shape();
        int n = shortLength(shape);
        int most = shape.margins() + 2;
        for (int i = 0; i < kernel.operands().size(); i++) {
            int array = i;
            piece.endInFirstFailure(by -> call(driver, shape, piece.opaque(n), shape.before(), array, by), most);
        }
        piece.endInFirstFailure(by -> call(driver, shape, n, shape.before() - by), most);
    }

    /** An index may be shifted by k, so each k gives another distance between accesses to a shared array. */
    private void tryDistances(DefinedFunction driver, KernelShape shape) {
        piece.showOnce(call(driver, shape, length(shape), shape.before()));
        for (int shift = -Math.min(shape.after(), LANES); shift <= Math.min(shape.before(), LANES); shift++) {
            piece.showOnce(call(driver, shape, shortLength(shape), shape.before() + shift));
        }
    }

    private Expr call(DefinedFunction driver, KernelShape shape, int length, int k) {
        return call(driver, shape, piece.opaque(length), k, 0, 0);
    }

    private Expr call(DefinedFunction driver, KernelShape shape, Expr length, int k, int shorter, int shortfall) {
        return driver.call(
                length,
                piece.opaque(k),
                piece.opaque(shape.stride()),
                piece.opaque(random.between(1, 99)),
                piece.opaque(ArrayKernel.PITCH),
                Literal.of(shorter),
                Literal.of(shortfall));
    }

    /** Enough for a vector loop to run, and quick to evaluate. */
    private int shortLength(KernelShape shape) {
        return shape.margins() + random.between(2 * LANES, 3 * LANES);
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
        Variable pitch = function.parameter("pitch", INT);
        Variable shorter = function.parameter("shorter", INT);
        Variable shortfall = function.parameter("shortfall", INT);
        Expr n = random.percent(15) ? Literal.of(length(kernel.shape()) + random.between(0, 2)) : given;
        List<Expr> arguments = new ArrayList<>(
                List.of(n, k, random.percent(25) ? Literal.of(kernel.shape().stride()) : stride, seed, pitch));
        List<Operand> operands = kernel.operands();
        List<Variable> created = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            Operand operand = operands.get(i);
            List<Variable> alike = created.stream()
                    .filter(array -> array.type().equals(operand.array().type()))
                    .toList();
            int extra = layout == Layout.LONGER && i > 0 ? random.between(1, 5) : 0;
            Expr length = add(operand.scale() == 1 ? n : multiply(n, operand.scale()), extra);
            if (layout == Layout.ONE_SHORTER) {
                length = subtract(length, new If(portable.compare(EQUAL, shorter, i), shortfall, Literal.of(0)));
            }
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

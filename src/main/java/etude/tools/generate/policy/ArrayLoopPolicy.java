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
            ArrayKernel kernel = new ArrayKernel(piece, false);
            Callee exact = driver(kernel, Layout.EXACT);
            show(exact, kernel, add(piece.opaque(length(kernel)), piece.round()), kernel.margin());
            show(exact, kernel, piece.opaque(random.between(0, 1)), kernel.margin());
            show(exact, kernel, piece.opaque(length(kernel)), random.percent(50) ? LONGEST + 1 : -1);
            Callee shared = driver(kernel, Layout.SHARED);
            show(
                    shared,
                    kernel,
                    add(piece.opaque(length(kernel)), piece.round()),
                    kernel.margin() + random.between(0, 3));
            Callee unequal = driver(kernel, random.percent(50) ? Layout.LONGER : Layout.ONE_SHORTER);
            show(unequal, kernel, piece.opaque(length(kernel)), kernel.margin());
        }
        if (random.percent(75)) {
            piece.forgetFailures();
        }
        ArrayKernel kernel = new ArrayKernel(piece, true);
        Callee longer = driver(kernel, Layout.LONGER);
        show(longer, kernel, piece.opaque(length(kernel)), kernel.margin());
        show(longer, kernel, piece.opaque(length(kernel)), kernel.margin() + random.between(-1, 1));
    }

    private void show(Callee driver, ArrayKernel kernel, Expr length, long k) {
        piece.show(driver.call(
                length, piece.opaque(k), piece.opaque(kernel.stride()), piece.opaque(random.between(1, 99))));
    }

    /** With the three rounds added, the trip count passes a multiple of a vector's width. */
    private int length(ArrayKernel kernel) {
        int longest = LONGEST / kernel.rows();
        int width = random.pick(List.of(2, 4, 4, 8, 8, 16, 16, 32, 64));
        return random.percent(70) && width < longest ? width - 1 + kernel.margins() : random.between(0, longest / 2);
    }

    private Callee driver(ArrayKernel kernel, Layout layout) {
        FunctionBuilder function = piece.function("drive");
        Variable given = function.parameter("n", INT);
        Expr n = random.percent(15) ? Literal.of(length(kernel) + random.between(0, 2)) : given;
        Variable k = function.parameter("k", INT);
        Variable stride = function.parameter("stride", INT);
        Variable seed = function.parameter("seed", INT);
        List<Expr> arguments = new ArrayList<>(List.of(n, k, stride, seed));
        if (random.percent(25)) {
            arguments.set(2, Literal.of(kernel.stride()));
        }
        List<ArrayKernel.Operand> operands = kernel.operands();
        int shorter = layout == Layout.ONE_SHORTER ? random.between(0, operands.size() - 1) : -1;
        List<Variable> arrays = new ArrayList<>();
        for (int i = 0; i < operands.size(); i++) {
            ArrayKernel.Operand operand = operands.get(i);
            List<Variable> alike = arrays.stream()
                    .filter(array -> array.type().equals(operand.array().type()))
                    .toList();
            if (layout == Layout.SHARED && !operand.holdsIndices() && !alike.isEmpty() && operand.scale() == 1) {
                arguments.add(alias(random.pick(alike), seed, alike));
                continue;
            }
            int extra = i == shorter ? -1 : layout == Layout.LONGER && i > 0 ? random.between(1, 5) : 0;
            Expr length = add(operand.scale() == 1 ? n : multiply(n, operand.scale()), extra);
            Expr created = operand.holdsIndices()
                    ? contents.indices(length, n, seed)
                    : contents.values(operand.elementType(), length, add(seed, 7L * i));
            Variable array = function.local("items", created);
            arguments.add(array);
            if (!operand.holdsIndices()) {
                arrays.add(array);
            }
        }
        function.add(kernel.callee().call(arguments));
        return function.returning(
                checksum(arrays.stream().map(contents::checksumOf).toList()));
    }

    /** Sometimes only the run decides whether two names are one array. */
    private Expr alias(Variable array, Variable seed, List<Variable> alike) {
        return random.percent(75)
                ? array
                : new If(dialect.compare(GREATER, seed, random.between(0, 50)), array, random.pick(alike));
    }
}

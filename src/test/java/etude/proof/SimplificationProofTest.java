package etude.proof;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.F64;
import static etude.ir.Primitive.I32;
import static etude.ir.Primitive.I64;

import etude.ir.Constant;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.analysis.ValueRange;
import etude.opt.scalar.AlgebraicSimplification;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Proves what {@link AlgebraicSimplification} does to small expressions. No rule is listed here. */
class SimplificationProofTest {
    @Test
    void everyRewriteKeepsTheMeaning() {
        try (Prover prover = new Prover(Theory.Kind.BIT_VECTORS, Theory.Kind.INTEGERS)) {
            RewriteFinder finder = new RewriteFinder(AlgebraicSimplification::run);
            if (Cases.ALL) {
                searchWidely(finder);
            }
            searchQuickly(finder);
            prover.assertProves("AlgebraicSimplification", finder.rewrites(), 1300);
        }
    }

    // The more operations a search has, the fewer leaves it can afford.
    private static void searchQuickly(RewriteFinder finder) {
        finder.search(1, join(booleans(), integers(I64, 2, 0, 1, -1, Long.MIN_VALUE), floats(F32, 0.0, -0.0, 1.0)));
        finder.search(2, join(booleans(), integers(I32, 2, 0, 1, -1)));
        finder.search(2, join(variables(BOOL, 1), variables(F64, 2), integers(I64, 1, 0), nullArray()));
        finder.search(3, integers(I32, 1, 7));
    }

    private static void searchWidely(RewriteFinder finder) {
        for (Type type : Signature.INTEGERS) {
            ValueRange all = ValueRange.of(type);
            finder.search(2, join(booleans(), integers(type, 2, 0, 1, -1, all.min(), all.max())));
        }
        finder.search(3, variables(I32, 2));
        finder.search(3, integers(I64, 1, 7));
        for (Primitive type : List.of(F32, F64)) {
            finder.search(2, join(booleans(), variables(type, 2), floats(type, 0.0, -0.0, 1.0, Double.NaN)));
        }
        finder.search(3, variables(BOOL, 2));
        finder.search(
                2, join(variables(BOOL, 1), integers(I32, 1, 0), integers(I64, 1, 1L << 32), floats(F32), floats(F64)));
    }

    private static List<Term> variables(Type type, int count) {
        return IntStream.range(0, count)
                .<Term>mapToObj(index -> new Term.Variable(type, index))
                .toList();
    }

    private static List<Term> booleans() {
        return integers(BOOL, 2, 0, 1);
    }

    private static List<Term> integers(Type type, int variables, long... constants) {
        return join(
                variables(type, variables),
                LongStream.of(constants)
                        .mapToObj(value -> Term.integer(type, value))
                        .toList());
    }

    private static List<Term> floats(Primitive type, double... constants) {
        return join(
                variables(type, 1),
                DoubleStream.of(constants)
                        .<Term>mapToObj(value -> new Term.Literal(new Constant.Real(type, value)))
                        .toList());
    }

    private static List<Term> nullArray() {
        return List.of(new Term.Literal(new Constant.Null(Signature.ARRAY)));
    }

    @SafeVarargs
    private static List<Term> join(List<Term>... lists) {
        return Stream.of(lists).flatMap(List::stream).distinct().toList();
    }
}

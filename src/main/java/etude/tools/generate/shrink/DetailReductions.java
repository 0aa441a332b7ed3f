package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reductions that simplify constants and operators. They come last, because they change what the rest of a program
 * computes.
 */
final class DetailReductions {
    /**
     * A number up to this size may be reduced by one at a time. A larger one takes only large steps, or shrinking would
     * be too slow.
     */
    private static final int SMALL = 16;

    private DetailReductions() {}

    /** Changes all equal constants together, for a fault that needs them equal, as {@code 7 < 7} does. */
    static List<Reduction.Step> together(EvaluatedProgram evaluated) {
        Program program = evaluated.program();
        return program.nodes().stream()
                .filter(node -> node instanceof Literal)
                .distinct()
                .<Reduction.Step>map(old -> () -> simpler(old, evaluated)
                        .map(plain -> TreeWalks.rewrite(program, node -> node.equals(old) ? plain : node)))
                .toList();
    }

    /** Simpler constants of the same type, the simplest first. */
    static Stream<Expr> simpler(Expr expr, EvaluatedProgram evaluated) {
        if (!(expr instanceof Literal literal)) {
            return Stream.empty();
        }
        Stream<Expr> others = simplerValues(literal).map(value -> new Literal(value, literal.type()));
        return Stream.concat(Literal.simplest(literal.type()).stream(), others);
    }

    private static Stream<?> simplerValues(Literal literal) {
        if (literal.value() instanceof Long number) {
            return literal.type() == Basic.CHAR ? Stream.of((long) 'b') : simplerIntegers(number);
        } else if (literal.value() instanceof Double real) {
            return Stream.of(1.0, -1.0, 2.0, 0.5, Math.abs(real), Math.rint(real / 2), Math.rint(real));
        } else if (literal.value() instanceof String text && !text.isEmpty()) {
            int half = text.length() / 2;
            return Stream.of("a", text.substring(0, half), text.substring(half), "a".repeat(text.length()));
        }
        return Stream.empty();
    }

    private static Stream<Long> simplerIntegers(long number) {
        long sign = Long.signum(number);
        long magnitude = number == Long.MIN_VALUE ? Long.MAX_VALUE : Math.abs(number);
        Stream<Long> magnitudes = Stream.of(
                1L,
                2L,
                3L,
                (long) Math.sqrt((double) magnitude),
                magnitude / 2,
                magnitude <= SMALL ? magnitude - 1 : Long.highestOneBit(magnitude));
        return Stream.concat(Stream.of(1L, magnitude), magnitudes.map(each -> sign * each));
    }

    /**
     * Replaces a binary operator with {@code +} or {@code <}, for a fault that needs the operands but not this
     * operator.
     */
    static Stream<Expr> simplerOperator(Expr expr, EvaluatedProgram evaluated) {
        if (expr.children().size() != 2 || !(expr instanceof Operation)) {
            return Stream.empty();
        }
        return Stream.of(Operator.ADD, Operator.LESS).map(plain -> new Operation(plain, expr.children(), expr.type()));
    }

    /** Exchanges two operands, so that {@code 1 - 0} and {@code 0 - 1} shrink to the same program. */
    static Stream<Expr> exchanged(Expr expr, EvaluatedProgram evaluated) {
        List<Expr> operands = expr.children();
        if (expr instanceof Block || operands.size() != 2) {
            return Stream.empty();
        }
        return Stream.of(expr.withChildren(List.of(operands.get(1), operands.get(0))));
    }
}

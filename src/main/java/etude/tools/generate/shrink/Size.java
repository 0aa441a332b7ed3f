package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The order in which programs count as simpler. It is well founded (it has no infinite descending chain), so shrinking
 * terminates.
 *
 * @param weight roughly the number of nodes. A constant weighs less than a variable, and a variable less than an
 *     operation.
 * @param tieBreakers how far each constant is from the integer 0, and each operator from the first operator. They
 *     decide between equal weights, the outermost and leftmost first.
 */
record Size(int weight, List<Double> tieBreakers) {
    private static final int LITERAL = 1;
    private static final int VARIABLE = 2;
    private static final int OPERATION = 3;
    private static final int DECLARATION = 4;
    private static final int LOOP = 12;
    private static final int FUNCTION = 20;

    static Size of(Program program) {
        int weight = program.globals().size();
        for (Function function : program.functions()) {
            weight += FUNCTION + DECLARATION * function.parameters().size();
        }
        List<Double> tieBreakers = new ArrayList<>();
        for (Expr node : program.nodes()) {
            weight += weight(node);
            if (node instanceof Literal literal) {
                tieBreakers.add(distance(literal) + (literal.type() == Basic.INT ? 0 : 0.5));
            } else if (node instanceof Operation operation) {
                tieBreakers.add((double) operation.operator().compareTo(Operator.NEGATE));
            }
        }
        return new Size(weight, tieBreakers);
    }

    boolean isLessThan(Size other) {
        if (weight != other.weight) {
            return weight < other.weight;
        }
        return Arrays.compare(tieBreakers.toArray(Double[]::new), other.tieBreakers.toArray(Double[]::new)) < 0;
    }

    private static int weight(Expr node) {
        if (node instanceof Literal || node instanceof Block) {
            return LITERAL;
        } else if (node instanceof Variable) {
            return VARIABLE;
        } else if (node instanceof Loop || node instanceof For) {
            return LOOP;
        }
        return node instanceof Declare ? DECLARATION : OPERATION;
    }

    /** Numbers come in the order 0, 1, -1, 2, -2, and a fraction after the small whole numbers. */
    private static double distance(Literal literal) {
        if (literal.value() instanceof Number number) {
            double value = number.doubleValue() - (literal.type() == Basic.CHAR ? 'a' : 0);
            return 2 * Math.abs(value) + (value < 0 ? 1 : 0) + (value % 1 == 0 ? 0 : 8);
        } else if (literal.value() instanceof String text) {
            return text.length()
                    + text.chars().filter(character -> character != 'a').count();
        }
        return literal.value().equals(true) ? 1 : 0;
    }
}

package etude.tools.generate.policy;

import static etude.tools.generate.model.Type.Basic.INT;

import etude.tools.generate.choice.RandomChoices;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;

/** The array parameters of a kernel. A new one is added when an access needs it. */
final class ArrayOperands {
    /** An array parameter, which needs {@code scale * n} elements. */
    record Operand(Variable array, int scale, boolean holdsIndices) {
        Type elementType() {
            return ((Type.Array) array.type()).element();
        }
    }

    private final FunctionBuilder function;
    private final RandomChoices random;
    private final List<Operand> operands = new ArrayList<>();

    ArrayOperands(FunctionBuilder function, RandomChoices random) {
        this.function = function;
        this.random = random;
    }

    List<Operand> all() {
        return List.copyOf(operands);
    }

    /** The array whose size may bound the loop. */
    Variable first() {
        return operands.get(0).array();
    }

    /** An array of values. The more there are already, the less likely it is to be a new one. */
    Variable values(Type type, int scale) {
        List<Operand> fitting = operands.stream()
                .filter(operand -> operand.elementType() == type && operand.scale() == scale && !operand.holdsIndices())
                .toList();
        boolean isNew = fitting.isEmpty() || (fitting.size() < 3 && random.percent(45 / fitting.size()));
        return (isNew ? newOperand(type, scale, false) : random.pick(fitting)).array();
    }

    /** An array that no access has used so far. */
    Variable unused(Type type) {
        return newOperand(type, 1, false).array();
    }

    Variable indices() {
        return operands.stream()
                .filter(Operand::holdsIndices)
                .findFirst()
                .orElseGet(() -> newOperand(INT, 1, true))
                .array();
    }

    private Operand newOperand(Type type, int scale, boolean holdsIndices) {
        Operand operand = new Operand(
                function.parameter(holdsIndices ? "order" : "a", new Type.Array(type)), scale, holdsIndices);
        operands.add(operand);
        return operand;
    }
}

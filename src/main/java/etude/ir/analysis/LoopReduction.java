package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Parameter;
import etude.ir.Value;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A reduction: a parameter of a loop's header that only collects values with one operator, as {@code sum} does in {@code sum += a[i]}.
 * Nothing else in the loop looks at it. So if the operator is associative and commutative, the values may be collected in
 * any order.
 *
 * @param index the position of the parameter
 */
public record LoopReduction(Parameter parameter, int index, Kind kind) {
    /** The operator. */
    public enum Kind {
        SUM,
        MINIMUM,
        MAXIMUM,
        ALL,
        ANY
    }

    /** The reduction in a parameter of the header, or null if it is none. */
    public static @Nullable LoopReduction of(int index, InductionVariables variables) {
        Parameter parameter = variables.loop().header().parameters().get(index);
        for (Kind kind : Kind.values()) {
            if (new Chain(kind, parameter, variables).leadsTo(index)) {
                return new LoopReduction(parameter, index, kind);
            }
        }
        return null;
    }

    /** Follows the parameter through one iteration, and checks each of its uses. */
    private static final class Chain {
        private final Kind kind;
        private final InductionVariables variables;

        /** The values that hold what has been collected so far. */
        private final Set<Value> totals = new HashSet<>();

        /** The comparisons of a total with a new value, which only a minimum or a maximum may use. */
        private final Set<Value> comparisons = new HashSet<>();

        Chain(Kind kind, Parameter parameter, InductionVariables variables) {
            this.kind = kind;
            this.variables = variables;
            totals.add(parameter);
        }

        boolean leadsTo(int index) {
            for (Block block : variables.loop().ownBlocks()) {
                if (!followParameters(block) || !block.instructions().stream().allMatch(this::follow)) {
                    return false;
                }
            }
            List<Value> carried = variables.backEdge().arguments();
            return totals.contains(carried.get(index)) && countDependent(carried) == 1;
        }

        /** Where paths meet, either all of them bring a total or none does. */
        private boolean followParameters(Block block) {
            if (block.equals(variables.loop().header())) {
                return true;
            }
            for (int i = 0; i < block.parameters().size(); i++) {
                int position = i;
                List<Value> arguments = variables.loops().flow().incomingEdges(block).stream()
                        .map(edge -> edge.argument(position))
                        .toList();
                if (totals.containsAll(arguments)) {
                    totals.add(block.parameters().get(i));
                } else if (countDependent(arguments) > 0) {
                    return false;
                }
            }
            return true;
        }

        private boolean follow(Instruction instruction) {
            List<Value> operands = instruction.operands();
            if (countDependent(operands) == 0) {
                return true;
            }
            if (instruction.opcode().isComparison()) {
                comparisons.add(instruction);
                return countDependent(operands) == 1;
            }
            totals.add(instruction);
            return instruction.is(Opcode.SELECT) ? isChoice(instruction) : isUpdate(instruction);
        }

        private long countDependent(List<Value> values) {
            return values.stream()
                    .filter(value -> totals.contains(value) || comparisons.contains(value))
                    .count();
        }

        private boolean isUpdate(Instruction update) {
            List<Value> operands = update.operands();
            boolean hasOneTotal =
                    countDependent(operands) == 1 && operands.stream().anyMatch(totals::contains);
            return hasOneTotal
                    && switch (update.opcode()) {
                        case ADD -> kind == Kind.SUM;
                        case SUB -> kind == Kind.SUM && totals.contains(operands.get(0));
                        case AND -> kind == Kind.ALL;
                        case OR -> kind == Kind.ANY;
                        default -> false;
                    };
        }

        /** Either a choice between two totals that does not look at them, or a minimum or maximum. */
        private boolean isChoice(Instruction select) {
            Value condition = select.operand(0);
            if (!comparisons.contains(condition)) {
                return !totals.contains(condition) && totals.containsAll(select.arguments());
            }
            Instruction comparison = (Instruction) condition;
            List<Value> compared = comparison.operands();
            boolean takesLeft = select.arguments().equals(compared);
            if (!takesLeft && !select.arguments().equals(List.of(compared.get(1), compared.get(0)))) {
                return false;
            }
            return switch (comparison.opcode()) {
                case LT, LE -> kind == (takesLeft ? Kind.MINIMUM : Kind.MAXIMUM);
                case GT, GE -> kind == (takesLeft ? Kind.MAXIMUM : Kind.MINIMUM);
                default -> false;
            };
        }
    }
}

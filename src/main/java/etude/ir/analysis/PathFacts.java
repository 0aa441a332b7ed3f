package etude.ir.analysis;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Value;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the branches and checks that dominate a block say about integers. It serves one preorder walk of the tree. */
final class PathFacts {
    /** A comparison of two integers that is known to hold. */
    record Relation(Opcode comparison, Value left, Value right) {
        /** What it means that a condition has the given outcome, or null if it says nothing about integers. */
        static @Nullable Relation of(Value condition, boolean holds) {
            if (!(condition instanceof Instruction test)
                    || !test.opcode().isComparison()
                    || !test.operand(0).type().isInteger()
                    || (test.is(Opcode.BELOW) && !holds)) {
                return null;
            }
            return new Relation(holds ? test.opcode() : test.opcode().negated(), test.operand(0), test.operand(1));
        }
    }

    private final @Nullable ValueRange[] atDefinition;
    private final ScopedTable<Value, ValueRange> narrowed;
    /** The pairs of which the first is less than the second. */
    private final ScopedTable<List<Value>, Boolean> strictOrder;

    PathFacts(Dominators dominators, @Nullable ValueRange[] atDefinition) {
        this.atDefinition = atDefinition;
        narrowed = new ScopedTable<>(dominators);
        strictOrder = new ScopedTable<>(dominators);
    }

    ValueRange rangeOf(Value value, Block block) {
        if (value instanceof Constant.Int constant) {
            return ValueRange.of(constant.value());
        }
        ValueRange range = null;
        if (value instanceof Local local) {
            range = narrowed.get(block, local);
            range = range != null ? range : atDefinition[local.id()];
        }
        return range != null ? range : ValueRange.of(value.type());
    }

    /** The range of a value once a further relation holds. */
    ValueRange rangeOf(Value value, Block block, @Nullable Relation relation) {
        ValueRange range = rangeOf(value, block);
        if (relation != null && value.equals(relation.left())) {
            return range.satisfying(relation.comparison(), rangeOf(relation.right(), block));
        }
        if (relation != null && value.equals(relation.right()) && relation.comparison() != Opcode.BELOW) {
            return range.satisfying(relation.comparison().mirrored(), rangeOf(relation.left(), block));
        }
        return range;
    }

    boolean isLess(Value a, Value b, Block block) {
        return strictOrder.get(block, List.of(a, b)) != null;
    }

    void assume(@Nullable Relation relation, Block block) {
        if (relation == null) {
            return;
        }
        for (Value side : List.of(relation.left(), relation.right())) {
            if (side instanceof Local) {
                narrowed.put(block, side, rangeOf(side, block, relation));
            }
        }
        switch (relation.comparison()) {
            case LT -> noteLess(relation.left(), relation.right(), block);
            case GT -> noteLess(relation.right(), relation.left(), block);
            case LE -> noteAtMost(relation.left(), relation.right(), block);
            case GE -> noteAtMost(relation.right(), relation.left(), block);
            default -> {}
        }
    }

    // From a <= n - 1 follows a < n, provided that the subtraction did not wrap.
    private void noteAtMost(Value a, Value limit, Block block) {
        if (limit instanceof Instruction sum
                && sum.is(Opcode.ADD)
                && sum.operand(1) instanceof Constant.Int step
                && step.value() < 0
                && rangeOf(sum.operand(0), block).isNonNegative()) {
            noteLess(a, sum.operand(0), block);
        }
    }

    private void noteLess(Value a, Value b, Block block) {
        if (b instanceof Local) {
            strictOrder.put(block, List.of(a, b), true);
        }
    }
}

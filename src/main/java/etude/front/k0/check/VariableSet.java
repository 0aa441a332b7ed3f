package etude.front.k0.check;

import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A persistent bit set of variables, each identified by the offset of its declaration.
 *
 * <p>Flow analysis keeps a set for every path, so a set is a tree of 64-bit words that shares all but a few nodes with
 * the one it came from. Word 0 is at the root, the odd words go left and the even ones right (Braun and Rem, "A
 * logarithmic implementation of flexible arrays", 1983). An operation on two sets does not enter a subtree that they
 * share, so the join after a branch costs only as much as the branch has changed.
 */
final class VariableSet {
    static final VariableSet EMPTY = new VariableSet(0, null, null);

    private final long word;
    private final @Nullable VariableSet left;
    private final @Nullable VariableSet right;

    private VariableSet(long word, @Nullable VariableSet left, @Nullable VariableSet right) {
        this.word = word;
        this.left = left;
        this.right = right;
    }

    static VariableSet of(Binding<?> variable) {
        return of(offset(variable));
    }

    static VariableSet of(int offset) {
        return only(offset / Long.SIZE, 1L << offset);
    }

    private static VariableSet only(int index, long word) {
        if (index == 0) {
            return new VariableSet(word, null, null);
        }
        VariableSet child = only((index - 1) / 2, word);
        return index % 2 == 1 ? new VariableSet(0, child, null) : new VariableSet(0, null, child);
    }

    private static int offset(Binding<?> variable) {
        return requireNonNull(variable.site()).name().start();
    }

    boolean isEmpty() {
        return equals(EMPTY);
    }

    boolean contains(Binding<?> variable) {
        return contains(offset(variable));
    }

    boolean contains(int offset) {
        VariableSet node = this;
        for (int index = offset / Long.SIZE; index > 0; index = (index - 1) / 2) {
            node = index % 2 == 1 ? node.left() : node.right();
        }
        return (node.word & (1L << offset)) != 0;
    }

    VariableSet union(VariableSet other) {
        if (equals(other) || isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return node(word | other.word, left().union(other.left()), right().union(other.right()), other);
    }

    VariableSet intersection(VariableSet other) {
        if (equals(other) || isEmpty() || other.isEmpty()) {
            return isEmpty() ? this : other;
        }
        return node(word & other.word, left().intersection(other.left()), right().intersection(other.right()), other);
    }

    VariableSet minus(VariableSet other) {
        if (isEmpty() || other.isEmpty()) {
            return this;
        }
        return node(word & ~other.word, left().minus(other.left()), right().minus(other.right()), EMPTY);
    }

    /** A node with these parts. An existing node is reused if possible, which preserves the sharing. */
    private VariableSet node(long word, VariableSet left, VariableSet right, VariableSet other) {
        for (VariableSet old : List.of(EMPTY, this, other)) {
            if (old.word == word && old.left().equals(left) && old.right().equals(right)) {
                return old;
            }
        }
        return new VariableSet(word, left, right);
    }

    private VariableSet left() {
        return left == null ? EMPTY : left;
    }

    private VariableSet right() {
        return right == null ? EMPTY : right;
    }
}

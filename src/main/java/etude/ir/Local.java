package etude.ir;

import org.jspecify.annotations.Nullable;

/**
 * A value that is defined at one place in one function.
 *
 * <p>A local keeps no list of its uses. To replace it everywhere, a pass leaves a forwarding pointer, which each
 * operand follows the next time it is read.
 */
public abstract sealed class Local implements Value permits Parameter, Instruction {
    private final int id;
    private final Type type;
    private String name = "";
    private @Nullable Value replacement;

    Local(Function function, Type type) {
        this.id = function.nextLocalId();
        this.type = type;
    }

    /** A number below {@link Function#localCount()} that no other local of the function has. */
    public final int id() {
        return id;
    }

    @Override
    public final Type type() {
        return type;
    }

    /** The source variable that this value stands for, or "". It serves only the reader. */
    public final String name() {
        return name;
    }

    public final void setName(String name) {
        this.name = name;
    }

    /** Makes every use of this local a use of {@code value}. The caller removes the definition. */
    public final void replaceWith(Value value) {
        Value target = resolve(value);
        if (this.equals(target)) {
            throw new IllegalArgumentException("a value cannot replace itself");
        }
        replacement = target;
    }

    public final boolean isReplaced() {
        return replacement != null;
    }

    /** The value that now stands for {@code value}. Compresses the path, as union-find does. */
    public static Value resolve(Value value) {
        Value root = value;
        while (root instanceof Local local && local.replacement != null) {
            root = local.replacement;
        }
        Value step = value;
        while (step instanceof Local local && local.replacement != null) {
            step = local.replacement;
            local.replacement = root;
        }
        return root;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The id, so that hash tables of locals have the same order in every run. */
    @Override
    public final int hashCode() {
        return id;
    }

    @Override
    public final String toString() {
        return "%" + (name.isEmpty() ? "" : name + ".") + id;
    }
}

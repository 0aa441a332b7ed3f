package etude.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Lays out a chain such as {@code a + b + c} for a loop. Its tree is as deep as it is long, and recursion over millions
 * of links is slow even where the stack has room, because every garbage collection goes through the whole stack.
 */
public final class Chain {
    /** The left operand of an operation, if that belongs to the same chain. */
    public interface Link<B> {
        @Nullable
        B before(B operation);
    }

    private Chain() {}

    /** The operations in the order of their evaluation, so with {@code last} at the end. */
    public static <B> List<B> endingIn(B last, Link<B> link) {
        List<B> operations = new ArrayList<>(1);
        for (B operation = last; operation != null; operation = link.before(operation)) {
            operations.add(operation);
        }
        Collections.reverse(operations);
        return operations;
    }
}

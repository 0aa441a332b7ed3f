package etude.front.tree;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;

/**
 * Lays out a chain such as {@code a + b + c} for a loop. Its tree is as deep as it is long, and recursion over millions
 * of links is slow even where the stack has room, because every garbage collection goes through the whole stack.
 */
public final class Chain {
    private Chain() {}

    /** The operations down the left side of {@code last}, in the order of their evaluation. */
    public static <B extends Node.Infix> List<B> endingIn(B last, Class<B> binary) {
        return endingIn(last, binary, operation -> true);
    }

    /** Likewise, but only as far down as each operation {@code isLink}. */
    public static <B extends Node.Infix> List<B> endingIn(B last, Class<B> binary, Predicate<B> isLink) {
        List<B> links = new ArrayList<>(1);
        links.add(last);
        Node left = last.left();
        while (binary.isInstance(left) && isLink.test(binary.cast(left))) {
            B link = binary.cast(left);
            links.add(link);
            left = link.left();
        }
        Collections.reverse(links);
        return links;
    }
}

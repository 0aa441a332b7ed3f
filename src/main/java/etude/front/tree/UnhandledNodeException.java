package etude.front.tree;

/**
 * Ends a method that dispatches on the kind of a node. It is thrown only if the compiler has a bug.
 *
 * <p>Java 17 cannot check that a chain of {@code instanceof} tests covers a sealed type. So {@code
 * ExhaustiveDispatchTest} finds every method that throws this exception, and checks that it tests for each kind of node
 * that its parameter can be.
 */
public final class UnhandledNodeException extends IllegalStateException {
    private static final long serialVersionUID = 1;

    public UnhandledNodeException(Node node) {
        super("no case for " + node.getClass().getName());
    }
}

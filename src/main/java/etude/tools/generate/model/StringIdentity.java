package etude.tools.generate.model;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * Decides whether two equal strings are identical. The language defines this only for literals, for the concatenation
 * of two non-empty strings at run time, and for the copies of such a string. A copy of a literal is not tracked, so a program
 * that compares one with an equal string is rejected.
 */
final class StringIdentity {
    /** The results of such concatenations. Each is a Java object of its own, and its copies are that same object. */
    private final Set<Object> concatenations = Collections.newSetFromMap(new IdentityHashMap<>());

    /** Notes where a joined string comes from, and returns it. */
    String joined(Operation operation, List<Object> parts, String result) {
        boolean isNew = operation.is(Operator.CONCATENATE)
                && parts.stream().allMatch(part -> part instanceof String text && !text.isEmpty())
                && operation.children().stream().anyMatch(Variable.class::isInstance);
        if (isNew) {
            concatenations.add(result);
        }
        return result;
    }

    /** Compares the values of a comparison's operands, and rejects the program if the answer is unspecified. */
    boolean areIdentical(Operation comparison, Object left, Object right) {
        boolean isLeftLiteral = comparison.operand(0) instanceof Literal;
        boolean isRightLiteral = comparison.operand(1) instanceof Literal;
        require(
                (isLeftLiteral || concatenations.contains(left)) && (isRightLiteral || concatenations.contains(right)),
                "the identity of a string is open");
        if (isLeftLiteral || isRightLiteral) {
            return isLeftLiteral && isRightLiteral;
        }
        return left == right;
    }
}

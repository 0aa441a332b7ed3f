package etude.front.simple;

import etude.front.check.CallableType;
import java.util.List;
import java.util.StringJoiner;

/**
 * The type of a function.
 *
 * @param isComplete false if its header has a syntax error, so that calls cannot be checked against it
 */
record Signature(Decl.Function function, boolean isComplete) implements CallableType {
    @Override
    public List<SimpleType> parameters() {
        return function.parameters().stream()
                .map(parameter -> parameter.declared().type())
                .toList();
    }

    @Override
    public SimpleType result() {
        return function.result().type();
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", result() + "(", ")");
        for (SimpleType parameter : parameters()) {
            text.add(parameter.toString());
        }
        return text.toString();
    }
}

package etude.lang.simple;

import java.util.StringJoiner;

/**
 * The type of a function.
 *
 * @param isComplete false if its heading has a syntax error, so that calls cannot be checked against it
 */
record Signature(Decl.Function function, boolean isComplete) {
    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", function.result().type() + "(", ")");
        for (Decl.Variable parameter : function.parameters()) {
            text.add(parameter.declared().type().toString());
        }
        return text.toString();
    }
}

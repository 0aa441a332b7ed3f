package etude.tools.generate.model;

import etude.tools.generate.model.Expr.Variable;
import java.util.List;

/** A function. Its result is the value of its body, unless it returns earlier. */
public record Function(String name, List<Variable> parameters, Expr body) {
    /** The name of the function that runs first, whatever a language calls it. It has no parameters. */
    public static final String MAIN = "main";

    public Function {
        parameters = List.copyOf(parameters);
    }

    public Type result() {
        return body.type();
    }

    public Type.Signature signature() {
        return new Type.Signature(parameters.stream().map(Variable::type).toList(), result());
    }

    public boolean isMain() {
        return name.equals(MAIN);
    }

    public Function withBody(Expr body) {
        return new Function(name, parameters, body);
    }
}

package etude.tools.generate.policy;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.List;
import java.util.stream.Stream;

/**
 * A finished function.
 *
 * @param padding the arguments for the parameters that stand for local variables, which follow the others
 */
record DefinedFunction(String name, List<Variable> parameters, List<Expr> padding, Type result) {
    Expr call(Expr... arguments) {
        return call(List.of(arguments));
    }

    Expr call(List<? extends Expr> arguments) {
        return new Call(
                name, Stream.concat(arguments.stream(), padding.stream()).toList(), result);
    }
}

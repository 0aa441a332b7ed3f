package etude.tools.generate.policy;

import static etude.tools.generate.model.TreeFactory.sequence;
import static etude.tools.generate.policy.Trees.assign;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects the parameters, variables and statements of one function, and adds the function to its piece. */
final class FunctionBuilder {
    private final PieceBuilder piece;
    private final String name;
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<Variable> parameters = new ArrayList<>();
    private final List<Variable> localParameters = new ArrayList<>();
    private final List<Expr> statements = new ArrayList<>();

    FunctionBuilder(PieceBuilder piece, String name) {
        this.piece = piece;
        this.name = name;
    }

    String name() {
        return name;
    }

    List<Variable> parameters() {
        return List.copyOf(parameters);
    }

    /** A variable with a name that is new in this function. The caller declares it. */
    Variable variable(String hint, Type type) {
        int count = uses.merge(hint, 1, Integer::sum);
        return new Variable(count == 1 ? hint : hint + count, type);
    }

    Variable parameter(String hint, Type type) {
        Variable parameter = variable(hint, type);
        parameters.add(parameter);
        return parameter;
    }

    Variable local(String hint, Expr initial) {
        Variable local = variable(hint, initial.type());
        declare(local, initial);
        return local;
    }

    /** Declares a variable after the statements so far. A language without declarations gets one more parameter. */
    void declare(Variable local, Expr initial) {
        if (piece.has(LanguageFeature.SCOPES)) {
            statements.add(new Declare(local.name(), initial));
        } else {
            localParameters.add(local);
            statements.add(assign(local, initial));
        }
    }

    void add(Expr statement) {
        statements.add(statement);
    }

    /** Ends a function that has no result. */
    DefinedFunction finish() {
        return define(new Block(statements));
    }

    DefinedFunction returning(Expr result) {
        return define(sequence(statements, result));
    }

    private DefinedFunction define(Expr body) {
        piece.add(new Function(
                name,
                Stream.concat(parameters.stream(), localParameters.stream()).toList(),
                body));
        List<Expr> padding = localParameters.stream()
                .<Expr>map(local -> Literal.simplest(local.type()).orElseThrow())
                .toList();
        return new DefinedFunction(name, parameters(), padding, body.type());
    }
}

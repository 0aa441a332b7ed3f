package etude.tools.generate.policy;

import static etude.tools.generate.policy.Trees.assign;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Variables that all take their next values at once, for as long as a condition holds. It is written as a loop or as a
 * tail-recursive function, so every language can have it.
 */
final class Recurrence {
    private final PieceBuilder piece;
    private final FunctionBuilder function;
    private final Map<Variable, Expr> initial = new LinkedHashMap<>();
    private final Map<Variable, Expr> next = new LinkedHashMap<>();

    /** The function must have all its parameters, which the recurrence may use. */
    Recurrence(PieceBuilder piece, FunctionBuilder function) {
        this.piece = piece;
        this.function = function;
    }

    Variable variable(String hint, Expr start) {
        Variable variable = function.variable(hint, start.type());
        initial.put(variable, start);
        next.put(variable, variable);
        return variable;
    }

    void update(Variable variable, Expr value) {
        next.put(variable, value);
    }

    /** Ends the function, which gives the result once the condition fails. */
    DefinedFunction repeatWhile(Expr condition, Expr result) {
        return piece.has(LanguageFeature.LOOPS) && piece.random().percent(80)
                ? loop(condition, result)
                : recursion(condition, result);
    }

    private DefinedFunction loop(Expr condition, Expr result) {
        initial.forEach(function::declare);
        List<Expr> body = new ArrayList<>();
        List<Expr> copies = new ArrayList<>();
        next.forEach((variable, value) -> {
            Variable temporary = function.local("next", variable);
            body.add(assign(temporary, value));
            copies.add(assign(variable, temporary));
        });
        body.addAll(copies);
        Block block = new Block(body);
        if (!piece.has(LanguageFeature.DO_LOOPS) || piece.random().percent(75)) {
            function.add(new Loop(Loop.Kind.WHILE, condition, block));
        } else if (piece.has(LanguageFeature.FOR_LOOPS)) {
            function.add(new Loop(Loop.Kind.DO_WHILE, condition, block));
        } else {
            function.add(new Loop(Loop.Kind.REPEAT_UNTIL, piece.portable().not(condition), block));
        }
        return function.returning(result);
    }

    private DefinedFunction recursion(Expr condition, Expr result) {
        String name = piece.name("iterate");
        List<Variable> parameters = afterParameters(initial.keySet()).stream()
                .map(Variable.class::cast)
                .toList();
        Expr again = new Call(name, afterParameters(next.values()), result.type());
        piece.add(new Function(name, parameters, new If(condition, again, result)));
        return function.returning(new Call(name, afterParameters(initial.values()), result.type()));
    }

    private List<Expr> afterParameters(Collection<? extends Expr> values) {
        return Stream.concat(function.parameters().stream(), values.stream()).toList();
    }
}

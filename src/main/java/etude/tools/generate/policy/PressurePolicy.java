package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Work for the register allocator: a loop in which many integers and reals are live across calls and divisions, and
 * change places in every iteration, so that the moves on its back edge form cycles.
 */
final class PressurePolicy extends PieceGenerator {
    PressurePolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        rotation(random.between(2, 5));
        rotation(random.between(8, 22));
    }

    private void rotation(int count) {
        FunctionBuilder function = piece.function("rotate");
        Variable n = function.parameter("n", INT);
        Variable x = function.parameter("x", INT);
        Recurrence loop = new Recurrence(piece, function);
        Variable i = loop.variable("i", Literal.of(0));
        loop.update(i, add(i, 1));
        List<Type> types = new ArrayList<>(List.of(INT));
        if (!realTypes().isEmpty() && random.percent(60)) {
            types.add(random.pick(realTypes()));
        }
        List<Expr> results = new ArrayList<>();
        for (Type type : types) {
            List<Variable> values = several(
                    count,
                    () -> loop.variable("v", cast(type, add(multiply(x, random.between(2, 99)), edges.small()))));
            List<DefinedFunction> callees = random.percent(65) ? List.of(callee(type)) : List.of();
            List<Variable> sources = shuffled(values);
            for (int k = 0; k < count; k++) {
                loop.update(
                        values.get(k),
                        k > 0 && random.percent(65) ? sources.get(k) : changed(sources.get(k), values, i, callees));
            }
            results.addAll(values);
        }
        DefinedFunction callee = loop.repeatWhile(portable.compare(LESS, i, n), checksum(results));
        piece.show(callee, random.between(0, 2), edges.small());
        piece.show(callee, random.between(3, 6), random.between(10, 99));
    }

    private Expr changed(Variable source, List<Variable> values, Variable i, List<DefinedFunction> callees) {
        Expr other = random.pick(values);
        Expr divisor = cast(source.type(), add(i, 2));
        return random.<Expr>weighted()
                .add(2, () -> apply(random.percent(50) ? ADD : SUBTRACT, source, other))
                .add(1, () -> subtract(other, source))
                .add(1, () -> add(source, divide(other, divisor)))
                .add(1, source.type() == INT, () -> add(source, portable.remainder(other, edges.divisor())))
                .add(1, () -> portable.select(portable.compare(LESS, other, random.pick(values)), source, other))
                .addOneOf(4, callees, callee -> {
                    List<Expr> arguments = new ArrayList<>(List.of(portable.remainder(i, 3)));
                    arguments.addAll(several(callee.parameters().size() - 1, () -> random.pick(values)));
                    return add(source, callee.call(arguments));
                })
                .choose();
    }

    /** Two functions that call each other with their arguments in another order, some of which are on the stack. */
    private DefinedFunction callee(Type type) {
        FunctionBuilder first = piece.function("shuffle");
        FunctionBuilder second = piece.function("shuffle");
        for (FunctionBuilder function : List.of(first, second)) {
            function.parameter("n", INT);
            several(random.between(2, 10), () -> function.parameter("v", type));
        }
        passOn(second, first);
        return passOn(first, second);
    }

    private DefinedFunction passOn(FunctionBuilder function, FunctionBuilder other) {
        Variable n = function.parameters().get(0);
        List<Variable> values =
                shuffled(function.parameters().subList(1, function.parameters().size()));
        List<Expr> arguments = new ArrayList<>(List.of(add(n, -1)));
        for (int i = 1; i < other.parameters().size(); i++) {
            arguments.add(values.get(i % values.size()));
        }
        Expr call = new Call(other.name(), arguments, values.get(0).type());
        Expr sum = values.stream()
                .map(Expr.class::cast)
                .reduce((a, b) -> subtract(b, multiply(a, 3)))
                .orElseThrow();
        return function.returning(
                new If(portable.compare(LESS, n, 1), sum, random.percent(50) ? call : subtract(call, sum)));
    }
}

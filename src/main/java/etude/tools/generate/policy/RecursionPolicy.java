package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.block;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.assign;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.print;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;

/**
 * Recursion that can become a loop with an accumulator, or nearly can, and tree recursion whose equal calls can be
 * merged if the function is pure. Some functions print or use a global, and some compute with reals or checked
 * integers, whose operations may not change their order.
 */
final class RecursionPolicy extends PieceGenerator {
    private static final List<Operator> COMBINATIONS = List.of(ADD, ADD, MULTIPLY, MULTIPLY, SUBTRACT);

    RecursionPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        for (int i = 0; i < 3; i++) {
            linear(realTypes().isEmpty() || random.percent(70) ? integerType() : random.pick(realTypes()));
        }
        tree();
    }

    private void linear(Type type) {
        FunctionBuilder function = piece.function("fold");
        Variable n = function.parameter("n", INT);
        List<Variable> values = several(2, () -> function.parameter("x", type));
        Expr step = arm(function, n, values);
        for (int i = random.between(0, 2); i > 0; i--) {
            Expr condition = portable.compare(EQUAL, portable.remainder(n, i + 1), random.between(0, 1));
            step = new If(condition, arm(function, n, values), step);
        }
        if (random.percent(25)) {
            step = new If(portable.compare(EQUAL, n, random.between(1, 2)), term(n, values), step);
        }
        Expr base = random.percent(50) ? random.pick(values) : number(type, random.between(1, 5));
        DefinedFunction callee = function.returning(new If(portable.compare(LESS, n, 1), base, step));
        for (int depth : List.of(random.between(0, 2), random.between(3, 6), random.between(7, 12))) {
            piece.show(callee, depth, edges.divisor(), edges.small());
        }
    }

    private Expr arm(FunctionBuilder function, Variable n, List<Variable> values) {
        Type type = values.get(0).type();
        List<Expr> arguments = new ArrayList<>(List.of(add(n, -1)));
        shuffled(values).forEach(value -> arguments.add(random.percent(70) ? value : add(value, cast(type, n))));
        Expr call = new Call(function.name(), arguments, type);
        return random.<Expr>weighted()
                .add(8, () -> combine(call, term(n, values)))
                .add(1, () -> combine(combine(call, term(n, values)), term(n, values)))
                .add(1, type == INT && canPrint(), () -> combine(call, traced(n)))
                .add(1, () -> call)
                .choose();
    }

    private Expr term(Variable n, List<Variable> values) {
        Type type = values.get(0).type();
        Expr term = random.pick(List.of(cast(type, n), random.pick(values), number(type, random.between(2, 7))));
        return type.isReal() ? divide(cast(type, n), random.pick(List.of(3, 7, 10))) : term;
    }

    private Expr combine(Expr call, Expr term) {
        Operator operator = random.pick(COMBINATIONS);
        return random.percent(60) ? apply(operator, term, call) : apply(operator, call, term);
    }

    private void tree() {
        FunctionBuilder function = piece.function("branch");
        Variable n = function.parameter("n", INT);
        Variable x = function.parameter("x", INT);
        List<Variable> globals =
                piece.has(LanguageFeature.GLOBALS) ? List.of(piece.global("visits", Literal.of(1))) : List.of();
        Expr leaf = random.<Expr>weighted()
                .add(3, () -> random.pick(List.of(n, add(n, x), Literal.of(1))))
                .add(2, canPrint(), () -> traced(n))
                .addOneOf(2, globals, global -> add(global, n))
                .addOneOf(2, globals, global -> block(assign(global, add(global, 1)), n))
                .choose();
        Expr calls = new Call(function.name(), List.of(add(n, -1), x), INT);
        for (int i = random.between(1, 2); i > 0; i--) {
            List<Expr> arguments =
                    List.of(add(n, -random.pick(List.of(1, 2, 2, 3))), add(x, random.percent(80) ? 0 : 1));
            calls = combine(new Call(function.name(), arguments, INT), calls);
        }
        DefinedFunction callee =
                function.returning(new If(portable.compare(LESS, n, random.between(1, 2)), leaf, calls));
        piece.show(callee, random.between(4, 6), edges.small());
        piece.show(twice(callee, globals), random.between(1, 3), edges.small());
    }

    /** Two equal calls, between which the global changes. The result of one may be unused. */
    private DefinedFunction twice(DefinedFunction callee, List<Variable> globals) {
        FunctionBuilder function = piece.function("twice");
        Expr call = callee.call(function.parameter("n", INT), function.parameter("x", INT));
        Expr first = globals.isEmpty() ? call : function.local("before", call);
        globals.forEach(global -> function.add(assign(global, add(global, 3))));
        List<Expr> results = new ArrayList<>(List.of(multiply(first, random.between(0, 2)), call));
        results.addAll(globals);
        return function.returning(checksum(results));
    }

    private boolean canPrint() {
        return piece.has(LanguageFeature.SIDE_EFFECTS);
    }

    private Expr traced(Expr value) {
        FunctionBuilder function = piece.function("echo");
        Variable item = function.parameter("x", INT);
        function.add(print(item));
        return function.returning(item).call(value);
    }
}

package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.print;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import java.util.List;

/**
 * Calls with constant divisors and constant function values, for which an optimizer copies the callee. The calls agree
 * in some constants and differ in others, and the callee passes them on unchanged, changed or exchanged.
 */
final class SpecializationPolicy extends PieceGenerator {
    private static final Type.Signature UNARY = new Type.Signature(List.of(INT), INT);

    SpecializationPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        List<Expr> divisors =
                several(3, () -> Literal.of(random.percent(70) ? random.between(2, 16) : edges.divisor()));
        family(divisors);
        if (piece.has(LanguageFeature.FUNCTION_VALUES)) {
            family(several(3, this::functionValue));
        }
    }

    private void family(List<Expr> constants) {
        Type type = constants.get(0).type();
        DefinedFunction worker = worker(type, constants);
        FunctionBuilder function = piece.function("forward");
        Variable n = function.parameter("n", INT);
        Variable x = function.parameter("x", INT);
        List<Expr> passed = shuffled(List.of(function.parameter("d", type), random.pick(constants)));
        DefinedFunction wrapper = function.returning(add(worker.call(n, x, passed.get(0), passed.get(1)), n));
        for (int i = 0; i < 7; i++) {
            Expr depth = piece.opaque(random.between(1, 5));
            Expr value = piece.opaque(random.percent(50) ? edges.arbitrary() : edges.any());
            Expr first = type == INT && i == 0 ? piece.opaque(edges.divisor()) : random.pick(constants);
            piece.show(
                    i < 5
                            ? worker.call(depth, value, first, random.pick(constants))
                            : wrapper.call(depth, value, first));
        }
        if (type == INT && random.percent(20)) {
            piece.show(wrapper.call(piece.opaque(random.between(0, 1)), piece.opaque(1), Literal.of(0)));
        }
    }

    /** It is recursive, so that it is not simply inlined. */
    private DefinedFunction worker(Type type, List<Expr> constants) {
        FunctionBuilder function = piece.function("digits");
        Variable n = function.parameter("n", INT);
        Variable x = function.parameter("x", INT);
        Variable d = function.parameter("d", type);
        Variable e = function.parameter("e", type);
        List<Expr> passed = random.pick(List.of(
                List.of(d, e),
                List.of(e, d),
                List.of(d, d),
                List.of(random.pick(constants), d),
                List.of(d, type == INT ? add(e, 1) : e)));
        Expr call = new Call(function.name(), List.of(add(n, -1), use(x, d), passed.get(0), passed.get(1)), INT);
        Expr step = random.percent(70) ? hash(call, use(x, e)) : add(use(x, e), call);
        return function.returning(new If(portable.compare(LESS, n, 1), x, step));
    }

    private Expr use(Expr x, Variable constant) {
        if (constant.type() != INT) {
            return new Call(constant.name(), List.of(x), INT);
        }
        return random.percent(60) ? divide(x, constant) : portable.remainder(x, constant);
    }

    private Expr functionValue() {
        FunctionBuilder function = piece.function("change");
        Variable x = function.parameter("x", INT);
        if (random.percent(30)) {
            function.add(print(x));
        }
        return new Variable(
                function.returning(add(multiply(x, edges.divisor()), edges.small()))
                        .name(),
                UNARY);
    }
}

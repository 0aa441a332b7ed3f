package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.AND;
import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.OR;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static etude.tools.generate.model.Operator.XOR;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.COMPARISONS;
import static etude.tools.generate.policy.Trees.add;
import static etude.tools.generate.policy.Trees.checksum;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.hash;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * The left sides of algebraic identities, of rules that hold only without overflow, and near misses of both. A near
 * miss has one operator, one operand or the order of two operands changed, so a rule that matches too much rewrites it.
 */
final class IdentityPolicy extends PieceGenerator {
    private static final List<Operator> ARITHMETIC = List.of(ADD, SUBTRACT, MULTIPLY);

    private final Type type = integerType();
    private final List<Variable> variables =
            Stream.of("x", "y", "z").map(name -> new Variable(name, type)).toList();

    IdentityPolicy(PieceBuilder piece) {
        super(piece);
    }

    @Override
    void generate() {
        // Checked arithmetic fails so often that a long function would never return.
        int length = type == INT ? 10 : 2;
        for (int i = 0; i < 3; i++) {
            FunctionBuilder function = piece.function("rewrite");
            variables.forEach(variable -> function.parameter(variable.name(), type));
            DefinedFunction callee = function.returning(checksum(several(length, this::instance)));
            for (int call = 0; call < 6; call++) {
                long x = call < 2 ? edges.nearLimit() : edges.any();
                long y = call == 2 ? x : edges.divisor();
                piece.show(callee, x, y, random.percent(25) ? y : edges.divisor());
            }
        }
    }

    private Expr instance() {
        List<Variable> order = shuffled(variables);
        Expr x = order.get(0);
        Expr y = order.get(1);
        Expr identity = random.<Expr>weighted()
                .add(5, () -> arithmetic(x, y))
                .add(3, () -> portable.bit(comparison(x, y)))
                .add(2, () -> portable.bit(logic(order(x, y), order(y, order.get(2)))))
                .add(2, () -> selection(order(x, order.get(2)), x, y))
                .choose();
        return random.percent(40) ? nearMiss(identity) : identity;
    }

    private Expr arithmetic(Expr x, Expr y) {
        Expr c = number(type, edges.divisor());
        Expr d = number(type, edges.divisor());
        Expr unit = number(type, random.between(-1, 1));
        Expr sign = number(type, edges.signed(1));
        Expr operand = random.percent(50) ? y : c;
        Operator operator = random.pick(ARITHMETIC);
        Operator additive = random.percent(50) ? ADD : SUBTRACT;
        return random.pick(List.of(
                apply(operator, x, unit),
                apply(operator, unit, x),
                apply(operator, x, x),
                divide(x, sign),
                portable.remainder(x, sign),
                apply(additive, x, portable.negate(y)),
                apply(operator, portable.negate(x), operand),
                portable.negate(random.percent(50) ? portable.negate(x) : subtract(x, y)),
                add(subtract(x, y), random.percent(50) ? y : x),
                subtract(apply(additive, x, y), random.percent(50) ? y : x),
                subtract(x, apply(additive, x, y)),
                apply(operator, apply(operator, x, c), d),
                apply(operator, apply(random.pick(ARITHMETIC), c, x), d),
                subtract(x, multiply(divide(x, operand), operand)),
                subtract(x, multiply(divide(x, c), random.percent(50) ? d : y)),
                subtract(y, multiply(c, divide(x, c))),
                divide(multiply(x, c), c),
                divide(portable.negate(x), c),
                add(add(x, multiply(y, random.between(2, 9))), c),
                hash(apply(operator, x, y), apply(random.percent(70) ? operator : additive, y, x))));
    }

    private Expr comparison(Expr x, Expr y) {
        Operator operator = random.pick(COMPARISONS);
        long c = edges.divisor();
        Expr bit = portable.bit(order(x, y));
        return random.pick(List.of(
                portable.compare(operator, x, x),
                portable.compare(operator, number(type, edges.any()), x),
                portable.compare(operator, subtract(x, y), 0),
                portable.compare(operator, subtract(x, y), random.between(-1, 1)),
                portable.compare(operator, add(x, c), x),
                portable.compare(operator, add(x, c), add(y, c)),
                portable.compare(operator, add(x, c), edges.any()),
                portable.compare(operator, multiply(x, c), 0),
                portable.compare(operator, portable.negate(x), portable.negate(y)),
                portable.compare(operator, multiply(divide(x, c), c), x),
                portable.compare(random.percent(50) ? EQUAL : NOT_EQUAL, bit, random.between(-1, 2)),
                portable.not(order(x, y))));
    }

    private Expr logic(Expr p, Expr q) {
        Operator connective = random.pick(piece.has(XOR) ? List.of(AND, OR, XOR) : List.of(AND, OR));
        Expr constant = Literal.of(random.percent(50));
        return random.<Expr>weighted()
                .add(2, () -> test(connective, p, random.pick(List.of(p, portable.not(p), constant))))
                .add(1, () -> portable.not(random.percent(50) ? portable.not(p) : test(connective, p, q)))
                .add(2, () -> portable.select(p, constant, q))
                .add(2, () -> portable.select(p, q, constant))
                .add(1, piece.has(NOT_EQUAL), () -> test(random.percent(50) ? EQUAL : NOT_EQUAL, p, constant))
                .choose();
    }

    private Expr selection(Expr condition, Expr x, Expr y) {
        List<Expr> arms = shuffled(random.pick(List.of(
                List.of(number(type, random.between(-1, 2)), number(type, 0)),
                List.of(add(y, random.pick(List.of(1, 1, -1, 2))), y),
                List.of(portable.negate(x), x),
                List.of(x, y))));
        return portable.select(random.percent(30) ? portable.not(condition) : condition, arms.get(0), arms.get(1));
    }

    private Expr order(Expr x, Expr y) {
        return portable.compare(random.pick(COMPARISONS), x, y);
    }

    /** The tree with one node changed. */
    private Expr nearMiss(Expr expr) {
        List<Expr> children = new ArrayList<>(expr.children());
        if (expr instanceof Variable) {
            return random.pick(variables);
        } else if (expr instanceof Literal literal && literal.value() instanceof Long value) {
            return number(expr.type(), edges.wrap(value + (value == -1 || value == 1 ? value : edges.signed(1))));
        } else if (children.isEmpty()) {
            return expr;
        } else if (expr instanceof Operation operation
                && ARITHMETIC.contains(operation.operator())
                && random.percent(50)) {
            return random.percent(50)
                    ? apply(operation.operator(), children.get(1), children.get(0))
                    : apply(random.pick(ARITHMETIC), children.get(0), children.get(1));
        }
        int changed = random.between(0, children.size() - 1);
        children.set(changed, nearMiss(children.get(changed)));
        return expr.withChildren(children);
    }
}

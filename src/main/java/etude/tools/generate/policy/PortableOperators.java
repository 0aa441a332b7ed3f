package etude.tools.generate.policy;

import static etude.tools.generate.model.Operator.EQUAL;
import static etude.tools.generate.model.Operator.GREATER;
import static etude.tools.generate.model.Operator.GREATER_EQUAL;
import static etude.tools.generate.model.Operator.LESS;
import static etude.tools.generate.model.Operator.LESS_EQUAL;
import static etude.tools.generate.model.Operator.NEGATE;
import static etude.tools.generate.model.Operator.NOT;
import static etude.tools.generate.model.Operator.NOT_EQUAL;
import static etude.tools.generate.model.Operator.REMAINDER;
import static etude.tools.generate.model.Operator.XOR;
import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.test;
import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.policy.Trees.cast;
import static etude.tools.generate.policy.Trees.divide;
import static etude.tools.generate.policy.Trees.multiply;
import static etude.tools.generate.policy.Trees.number;
import static etude.tools.generate.policy.Trees.subtract;

import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type;
import java.util.HashMap;
import java.util.Map;

/**
 * Writes an operation with the operators that a language has, so that one policy serves all the languages. Klein, for
 * example, gets {@code not (b < a)} for {@code a <= b}, and {@code a - a / b * b} for {@code a % b}.
 */
final class PortableOperators {
    private final PieceBuilder piece;
    private final Map<Type, DefinedFunction> selectors = new HashMap<>();

    PortableOperators(PieceBuilder piece) {
        this.piece = piece;
    }

    Expr compare(Operator comparison, Expr left, long right) {
        return compare(comparison, left, number(left.type(), right));
    }

    Expr compare(Operator comparison, Expr left, Expr right) {
        if (piece.has(comparison)) {
            return test(comparison, left, right);
        }
        return switch (comparison) {
            case GREATER -> compare(LESS, right, left);
            case LESS_EQUAL -> not(compare(GREATER, left, right));
            case GREATER_EQUAL -> not(compare(LESS, left, right));
            case NOT_EQUAL -> not(compare(EQUAL, left, right));
            default -> throw new IllegalArgumentException("every language has " + comparison);
        };
    }

    Expr not(Expr condition) {
        return piece.has(XOR) ? test(XOR, condition, Literal.of(true)) : test(NOT, condition);
    }

    Expr negate(Expr value) {
        return piece.has(LanguageFeature.NEGATION) ? apply(NEGATE, value) : subtract(number(value.type(), 0), value);
    }

    Expr remainder(Expr dividend, long divisor) {
        return remainder(dividend, number(dividend.type(), divisor));
    }

    Expr remainder(Expr dividend, Expr divisor) {
        return piece.has(REMAINDER)
                ? apply(REMAINDER, dividend, divisor)
                : subtract(dividend, multiply(divide(dividend, divisor), divisor));
    }

    /** One of two values. Where {@code if} has no value, a function chooses, and both values are evaluated. */
    Expr select(Expr condition, Expr then, Expr otherwise) {
        return piece.has(LanguageFeature.CONDITIONAL_VALUES)
                ? new If(condition, then, otherwise)
                : selectors.computeIfAbsent(then.type(), this::selector).call(condition, then, otherwise);
    }

    private DefinedFunction selector(Type type) {
        FunctionBuilder function = piece.function("choose");
        return function.returning(
                new If(function.parameter("c", BOOL), function.parameter("x", type), function.parameter("y", type)));
    }

    /** 1 if the condition holds, and otherwise 0. */
    Expr bit(Expr condition) {
        return piece.has(LanguageFeature.CONDITIONAL_VALUES)
                ? new If(condition, Literal.of(1), Literal.of(0))
                : cast(INT, condition);
    }
}

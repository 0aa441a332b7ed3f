package etude.tools.generate.model;

import static etude.tools.generate.model.Type.Basic.BOOL;
import static etude.tools.generate.model.Type.Basic.BYTE;
import static etude.tools.generate.model.Type.Basic.CHAR;
import static etude.tools.generate.model.Type.Basic.INT;
import static etude.tools.generate.model.Type.Basic.STRING;
import static etude.tools.generate.model.Type.Basic.UNIT;

import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Type.Array;
import etude.tools.generate.model.Type.Basic;
import etude.tools.generate.model.Type.OrNull;
import etude.tools.generate.model.Type.Pointer;
import java.util.List;

/** The typing rules that need no context: those of literals and of operators. */
final class Typing {
    private Typing() {}

    static boolean accepts(Literal literal, Rules rules) {
        Type type = literal.type();
        if (literal.value() instanceof Long number) {
            long largest = type == BYTE ? Byte.MAX_VALUE : rules.largestInteger();
            boolean fits = -largest - 1 <= number && number <= largest;
            return type == CHAR ? Primitives.isPrintable(number) : fits && (type.isInteger() || type == BYTE);
        }
        if (literal.value() instanceof Double real) {
            return type.isReal() && (type == Basic.DOUBLE || real.isNaN() || real == real.floatValue());
        }
        if (literal.value() instanceof String text) {
            return type == STRING && text.chars().allMatch(Primitives::isPrintable);
        }
        return literal.value() instanceof Boolean
                ? type == BOOL
                : literal.value() == Expr.Nothing.NULL && type instanceof OrNull;
    }

    static boolean accepts(Operation operation) {
        List<Type> operands = operation.children().stream().map(Expr::type).toList();
        if (!operation.operator().takes(operands.size()) || operands.contains(UNIT)) {
            return false;
        }
        Type result = operation.type();
        Type first = operands.isEmpty() ? UNIT : operands.get(0);
        Type last = operands.isEmpty() ? UNIT : operands.get(operands.size() - 1);
        boolean alike = operands.stream().allMatch(first::equals);
        return switch (operation.operator()) {
            case NEGATE, MULTIPLY, DIVIDE, REMAINDER -> alike && isArithmetic(first, result);
            case ADD, SUBTRACT ->
                alike
                        ? isArithmetic(first, result)
                                || (operation.is(Operator.SUBTRACT) && first == CHAR && result == INT)
                        : first == CHAR && last == INT && result == CHAR;
            case ABS, MIN, MAX -> alike && first.isNumber() && result == first;
            case SQRT, FLOOR, POW -> alike && first.isReal() && result == first;
            case LESS, LESS_EQUAL, GREATER, GREATER_EQUAL ->
                alike && first instanceof Basic && first != BOOL && result == BOOL;
            case EQUAL, NOT_EQUAL, IDENTICAL, NOT_IDENTICAL -> alike && result == BOOL;
            case IN_RANGE -> alike && (first == INT || first == CHAR) && result == BOOL;
            case NOT, AND, OR, XOR -> alike && first == BOOL && result == BOOL;
            case ASSIGN -> alike && (result == UNIT || result.equals(first));
            case ADD_ASSIGN -> (first == STRING ? hasText(last) : alike && first.isNumber()) && result == UNIT;
            case SUBTRACT_ASSIGN -> alike && first.isNumber() && result == UNIT;
            case INCREMENT, DECREMENT -> first == INT && (result == UNIT || result == INT);
            case ADDRESS, NEW -> result.equals(new Pointer(first));
            case DEREFERENCE -> first.equals(new Pointer(result));
            case DELETE -> first instanceof Pointer && result == UNIT;
            case NEW_ARRAY -> first == INT && result.equals(new Array(last));
            case INDEX -> first.equals(new Array(result)) && last == INT;
            case SIZE -> first instanceof Array && result == INT;
            case CONCATENATE -> first == STRING && hasText(last) && result == STRING;
            case TEMPLATE -> operands.stream().allMatch(Typing::hasText) && result == STRING;
            case LENGTH -> first == STRING && result == INT;
            case CHAR_AT -> first == STRING && last == INT && result == CHAR;
            case SUBSTRING -> operands.equals(List.of(STRING, INT, INT)) && result == STRING;
            case PARSE -> first == STRING && (result instanceof OrNull nullable ? nullable.base() : result).isNumber();
            case NEW_RANDOM -> first == INT && result instanceof Type.RandomGenerator;
            case NEXT_INT ->
                first instanceof Type.RandomGenerator
                        && (operands.size() == 1 || (operands.size() == 2 && last == INT))
                        && result == INT;
            case ARGUMENT, READ -> isFiniteNumber(operation.operand(0)) && result == first;
            case CAST, CONVERT -> converts(first, result);
            case WRAP -> first instanceof Basic && result.equals(new OrNull(first));
            case ELVIS -> first.equals(new OrNull(result)) && last.equals(result);
            case NOT_NULL, SMART_CAST -> first.equals(new OrNull(result));
            case SAFE_LENGTH -> first.equals(new OrNull(STRING)) && result.equals(new OrNull(INT));
            case PRINT -> hasText(first) && result == UNIT;
            case DISCARD, RETURN, BREAK, CONTINUE -> operands.size() <= 1 && result == UNIT;
        };
    }

    private static boolean isFiniteNumber(Expr expr) {
        return expr.type().isNumber()
                && expr instanceof Literal literal
                && literal.value() instanceof Number number
                && Double.isFinite(number.doubleValue());
    }

    private static boolean isArithmetic(Type operand, Type result) {
        return operand == BYTE ? result == INT : operand.isNumber() && result == operand;
    }

    private static boolean hasText(Type type) {
        return type instanceof Basic || type instanceof OrNull;
    }

    private static boolean converts(Type from, Type to) {
        if (to == STRING) {
            return from instanceof Basic;
        }
        if (from == BYTE || from == CHAR || to == BYTE || to == CHAR) {
            return from == INT || to == INT;
        }
        return (from.isNumber() || from == BOOL) && (to.isNumber() || to == BOOL);
    }
}

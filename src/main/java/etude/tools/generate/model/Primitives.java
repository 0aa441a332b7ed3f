package etude.tools.generate.model;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr.Nothing;
import etude.tools.generate.model.Type.Basic;
import java.util.List;

/** The operators that only compute a value from values, which have the classes of {@link Expr.Literal}. */
final class Primitives {
    /** A multiple of 1/64 below 65,536 is exact in every format, however a compiler rearranges its sums. */
    private static final int EXACT_DENOMINATOR = 64;

    private static final int EXACT_LIMIT = 65_536;

    private final Rules rules;
    private final StringIdentity strings = new StringIdentity();

    Primitives(Rules rules) {
        this.rules = rules;
    }

    static boolean isPrintable(long character) {
        return ' ' <= character && character <= '~';
    }

    Object apply(Expr.Operation operation, List<Object> values) {
        if (operation.is(Operator.TEMPLATE) || operation.is(Operator.CONCATENATE)) {
            String joined = join(operation.children(), values);
            return strings.joined(operation, values, joined);
        }
        Operator operator = operation.operator();
        Object first = values.get(0);
        Object last = values.get(values.size() - 1);
        return switch (operator) {
            case LESS -> isLess(first, last);
            case GREATER -> isLess(last, first);
            case LESS_EQUAL -> isAtMost(first, last);
            case GREATER_EQUAL -> isAtMost(last, first);
            case EQUAL -> isEqual(first, last);
            case NOT_EQUAL, XOR -> !isEqual(first, last);
            case IDENTICAL -> isIdentical(operation, first, last);
            case NOT_IDENTICAL -> !isIdentical(operation, first, last);
            case PARSE -> Library.parse((String) first, operation.type());
            case IN_RANGE -> isAtMost(values.get(1), first) && isAtMost(first, last);
            case NOT -> !(Boolean) first;
            case LENGTH, SAFE_LENGTH -> first instanceof String text ? (Object) (long) text.length() : first;
            case CHAR_AT ->
                (long) substring((String) first, (Long) last, (Long) last + 1).charAt(0);
            case SUBSTRING -> substring((String) first, (Long) values.get(1), (Long) last);
            case CAST, CONVERT -> convert(first, operation.operand(0).type(), operation.type());
            case WRAP, SMART_CAST, ARGUMENT -> first;
            case NOT_NULL -> {
                Jump.failUnless(first != Nothing.NULL);
                yield first;
            }
            default -> arithmetic(operator, first, last, operation.type());
        };
    }

    /** Applies an arithmetic operator. A unary operator is given its operand as both {@code left} and {@code right}. */
    Object arithmetic(Operator operator, Object left, Object right, Type type) {
        if (type.isReal()) {
            return round(real(operator, (Double) left, (Double) right), type);
        }
        return integer(operator, (Long) left, (Long) right, type);
    }

    /** Each case gives the lowest 64 bits of the exact result, and says whether that result needs more. */
    private long integer(Operator operator, long left, long right, Type type) {
        return switch (operator) {
            case NEGATE -> fit(-left, left == Long.MIN_VALUE, type);
            case ADD -> fit(left + right, right > 0 ? left + right < left : left + right > left, type);
            case SUBTRACT -> fit(left - right, right > 0 ? left - right > left : left - right < left, type);
            case MULTIPLY ->
                fit(left * right, Math.multiplyHigh(left, right) != (left * right) >> (Long.SIZE - 1), type);
            case DIVIDE -> fit(quotient(left, right), left == Long.MIN_VALUE && right == -1, type);
            case REMAINDER -> left - quotient(left, right) * right;
            case ABS -> left < 0 ? integer(Operator.NEGATE, left, left, type) : left;
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        };
    }

    private long quotient(long left, long right) {
        Jump.failUnless(right != 0);
        require(
                (left >= 0 && right > 0) || rules.has(Rules.Trait.NEGATIVE_DIVISION),
                "a division has a negative operand");
        // A processor that traps when it divides the smallest integer by -1 also traps on the remainder.
        boolean overflows = left == -rules.largestInteger() - 1 && right == -1;
        require(!overflows || rules.has(Rules.Trait.OVERFLOW), "a division overflows");
        return left / right;
    }

    private static double real(Operator operator, double left, double right) {
        return switch (operator) {
            case NEGATE -> -left;
            case ADD -> left + right;
            case SUBTRACT -> left - right;
            case MULTIPLY -> left * right;
            case DIVIDE -> left / right;
            case REMAINDER -> left % right;
            case ABS -> Math.abs(left);
            case MIN -> Math.min(left, right);
            case MAX -> Math.max(left, right);
            case SQRT -> Math.sqrt(left);
            case FLOOR -> Math.floor(left);
            case POW -> Library.exactPower(left, right);
            default -> throw new IllegalArgumentException(operator + " is not arithmetic");
        };
    }

    private long fit(long value, boolean exceedsLong, Type type) {
        int unused = Long.SIZE - (type == Basic.BYTE ? Byte.SIZE : rules.bits());
        long wrapped = (value << unused) >> unused;
        if (exceedsLong || wrapped != value) {
            Jump.failUnless(type != Basic.CHECKED_INT);
            require(rules.has(Rules.Trait.OVERFLOW), "an integer overflows");
        }
        require(type != Basic.CHAR || isPrintable(wrapped), "a character cannot be printed");
        return wrapped;
    }

    /** A double has more than twice the digits of a float, so rounding twice gives what rounding once would. */
    private double round(double value, Type type) {
        boolean isExact = Math.abs(value) < EXACT_LIMIT && value * EXACT_DENOMINATOR % 1 == 0;
        require(isExact || rules.rulings(), "a real may be rounded");
        return type == Basic.DOUBLE ? value : (float) value;
    }

    private Object convert(Object value, Type from, Type to) {
        if (to == Basic.STRING) {
            String text = text(value, from);
            return substring(text, 0, text.length());
        }
        Number number = value instanceof Boolean truth ? (Number) (truth ? 1L : 0L) : (Number) value;
        double real = number.doubleValue();
        if (to == Basic.BOOL) {
            return real < 0 || real > 0;
        }
        if (to.isReal()) {
            return round(real, to);
        }
        long whole = number.longValue();
        if (from.isReal()) {
            long largest = rules.largestInteger();
            long saturated = Math.max(-largest - 1, Math.min(whole, largest));
            Jump.failUnless(to != Basic.CHECKED_INT || (saturated == whole && !Double.isNaN(real)));
            return saturated;
        }
        return fit(whole, false, to);
    }

    private static boolean isLess(Object left, Object right) {
        if (left instanceof String text) {
            return text.compareTo((String) right) < 0;
        }
        return left instanceof Double real ? real < (Double) right : (Long) left < (Long) right;
    }

    private static boolean isAtMost(Object left, Object right) {
        return isLess(left, right) || isEqual(left, right);
    }

    private static boolean isEqual(Object left, Object right) {
        return (left instanceof Double a && right instanceof Double b)
                ? a.doubleValue() == b.doubleValue()
                : left.equals(right);
    }

    private boolean isIdentical(Expr.Operation comparison, Object left, Object right) {
        return isEqual(left, right) && (!(left instanceof String) || strings.areIdentical(comparison, left, right));
    }

    private static String substring(String text, long from, long to) {
        Jump.failUnless(0 <= from && from <= to && to <= text.length());
        // The result is always a new object, or it could pass for a copy when identities are compared.
        return new StringBuilder().append(text, (int) from, (int) to).toString();
    }

    String join(List<Expr> parts, List<Object> values) {
        StringBuilder joined = new StringBuilder();
        for (int i = 0; i < parts.size(); i++) {
            joined.append(text(values.get(i), parts.get(i).type()));
        }
        require(joined.length() <= rules.longestString(), "a string grows too long");
        return joined.toString();
    }

    /** A value as it is printed. */
    String text(Object value, Type type) {
        if (type instanceof Type.OrNull nullable) {
            return value == Nothing.NULL ? "null" : text(value, nullable.base());
        }
        if (value instanceof Double real) {
            require(rules.rulings(), "the format of a real is open");
            return type == Basic.DOUBLE ? RealText.shortest(real) : RealText.sixDecimals(real);
        }
        if (value instanceof Boolean truth && rules.has(Rules.Trait.NUMERIC_BOOLEANS)) {
            return truth ? "1" : "0";
        }
        return type == Basic.CHAR ? Character.toString(((Long) value).intValue()) : value.toString();
    }
}

package etude.tools.generate.model;

import static etude.tools.generate.model.UnacceptableException.require;

import etude.tools.generate.model.Expr.Nothing;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;

/** The library functions whose results take more than one call of Java's own library to define. */
final class Library {
    private static final int LARGEST_EXPONENT = 64;
    private static final Pattern INTEGER = Pattern.compile("[+-]?[0-9]+");
    private static final Pattern REAL = Pattern.compile("[+-]?(NaN|Infinity|[0-9]+(\\.[0-9]+)?([eE][+-]?[0-9]+)?)");

    /** The definition does not say whether a point needs digits on both sides. */
    private static final Pattern BARE_POINT = Pattern.compile("[+-]?([0-9]+\\.|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    private Library() {}

    /** Any other power may be wrong in its last digit, so the program is rejected. */
    static double exactPower(double base, double exponent) {
        require(
                Double.isFinite(base) && 0 <= exponent && exponent <= LARGEST_EXPONENT && exponent % 1 == 0,
                "a power may be rounded");
        BigDecimal exact = new BigDecimal(base).pow((int) exponent);
        double power = exact.doubleValue();
        require(Double.isFinite(power) && new BigDecimal(power).compareTo(exact) == 0, "a power may be rounded");
        return exponent % 2 == 1 ? Math.copySign(power, base) : power;
    }

    static Object parse(String text, Type result) {
        Type number = result instanceof Type.OrNull nullable ? nullable.base() : result;
        Object value = number.isReal() ? real(text.strip()) : integer(text);
        Jump.failUnless(value != Nothing.NULL || result instanceof Type.OrNull);
        return value;
    }

    private static Object real(String text) {
        require(!BARE_POINT.matcher(text).matches(), "the form of a number is open");
        return REAL.matcher(text).matches() ? Double.valueOf(text) : Nothing.NULL;
    }

    private static Object integer(String text) {
        boolean isValid = INTEGER.matcher(text).matches() && new BigInteger(text).bitLength() < Long.SIZE;
        return isValid ? Long.valueOf(text) : Nothing.NULL;
    }
}

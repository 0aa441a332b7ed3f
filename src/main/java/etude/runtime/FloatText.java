package etude.runtime;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Lays floating-point numbers out as text. */
final class FloatText {
    private static final int FIXED_DECIMALS = 6;

    /** The powers of ten at which the first digit of a number without an exponent may stand. */
    private static final int MIN_PLAIN_POWER = -3;

    private static final int MAX_PLAIN_POWER = 6;

    private FloatText() {}

    /** Like {@code %f} in C. */
    static String fixed(float value) {
        if (Float.isNaN(value)) {
            return "nan";
        }
        if (Float.isInfinite(value)) {
            return sign(value) + "inf";
        }
        BigDecimal exact = new BigDecimal(Math.abs((double) value));
        return sign(value)
                + exact.setScale(FIXED_DECIMALS, RoundingMode.HALF_EVEN).toPlainString();
    }

    /** Like {@link Double#toString} from Java 19 on. Before that, it gives too many digits for some numbers. */
    static String shortest(double value) {
        if (Double.isNaN(value)) {
            return "NaN";
        }
        if (Double.isInfinite(value)) {
            return sign(value) + "Infinity";
        }
        return sign(value) + (value == 0 ? "0.0" : layOut(Decimal.shortest(Math.abs(value))));
    }

    private static String sign(double value) {
        return Math.copySign(1, value) < 0 ? "-" : "";
    }

    private static String layOut(Decimal decimal) {
        String digits = Long.toString(decimal.digits());
        int power = decimal.exponent() + digits.length() - 1;
        if (power < MIN_PLAIN_POWER || power > MAX_PLAIN_POWER) {
            return withPoint(digits, 1) + "E" + power;
        }
        return power < 0 ? "0." + "0".repeat(-power - 1) + digits : withPoint(digits, power + 1);
    }

    private static String withPoint(String digits, int wholeDigits) {
        if (digits.length() <= wholeDigits) {
            return digits + "0".repeat(wholeDigits - digits.length()) + ".0";
        }
        return digits.substring(0, wholeDigits) + "." + digits.substring(wholeDigits);
    }
}

package etude.tools.generate.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Optional;

/** Converts reals to text by exact decimal arithmetic. That is slow, but simple and the same on every JDK. */
public final class RealText {
    private static final List<RoundingMode> NEAREST_FIRST =
            List.of(RoundingMode.HALF_EVEN, RoundingMode.UP, RoundingMode.DOWN);

    /** This many digits tell any two doubles apart. */
    private static final int ALWAYS_ENOUGH = 17;

    private RealText() {}

    /** Formats a number as C's {@code %f} does. */
    static String sixDecimals(double value) {
        if (Double.isNaN(value)) {
            return "nan";
        }
        return sign(value)
                + (Double.isInfinite(value)
                        ? "inf"
                        : new BigDecimal(Math.abs(value))
                                .setScale(6, RoundingMode.HALF_EVEN)
                                .toPlainString());
    }

    /** Formats a number as Kotlin prints a double. */
    public static String shortest(double value) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        double size = Math.abs(value);
        if (size == 0 || (1e-3 <= size && size < 1e7)) {
            return plain(value);
        }
        BigDecimal digits = fewestDigits(size);
        int exponent = digits.precision() - digits.scale() - 1;
        return sign(value) + withPoint(digits.movePointLeft(exponent)) + "E" + exponent;
    }

    /** A finite number with a point and without an exponent. */
    public static String plain(double value) {
        return sign(value) + withPoint(fewestDigits(Math.abs(value)));
    }

    /** If some number of digits is enough, so is every larger number, which allows a binary search. */
    private static BigDecimal fewestDigits(double value) {
        BigDecimal exact = new BigDecimal(value);
        int low = 2;
        int high = Math.max(low, Math.min(exact.precision(), ALWAYS_ENOUGH));
        while (low < high) {
            int middle = (low + high) / 2;
            if (rounded(exact, middle, value).isPresent()) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return rounded(exact, low, value).orElseThrow();
    }

    /** The nearest number with that many digits which reads back as the value, if there is one. */
    private static Optional<BigDecimal> rounded(BigDecimal exact, int digits, double value) {
        for (RoundingMode mode : NEAREST_FIRST) {
            BigDecimal rounded = exact.round(new MathContext(digits, mode));
            if (Double.parseDouble(rounded.toString()) == value) {
                return Optional.of(rounded);
            }
        }
        return Optional.empty();
    }

    private static String withPoint(BigDecimal number) {
        String text = number.stripTrailingZeros().toPlainString();
        return text.contains(".") ? text : text + ".0";
    }

    private static String sign(double value) {
        return Math.copySign(1, value) < 0 ? "-" : "";
    }
}

package etude.runtime;

import java.math.BigInteger;

/**
 * The number {@code digits * 10^exponent}, and the search for the shortest one that reads back as a given double.
 *
 * <ol>
 *   <li>All numbers between the midpoints to a double's two neighbours read back as it. The midpoints themselves do if
 *       its significand is even.
 *   <li>Measure that interval in a power of ten so small that it holds several whole numbers, but so large that they
 *       fit in a {@code long}.
 *   <li>Drop one digit after another while the interval still holds a whole number, and two digits are left.
 *   <li>Of the whole numbers on either side of the double, take the nearer one that is in the interval.
 * </ol>
 *
 * <p>This is the plan of Adams, "Ryū: Fast Float-to-String Conversion", PLDI 2018. Step 2 uses exact arithmetic in
 * place of its tables.
 */
record Decimal(long digits, int exponent) {
    private static final int FRACTION_BITS = 52;
    private static final long HIDDEN_BIT = 1L << FRACTION_BITS;
    private static final int MIN_BINARY_EXPONENT = -1074;
    private static final double LOG10_OF_2 = 0.3010299956639812;
    private static final BigInteger FIVE = BigInteger.valueOf(5);

    /** For a finite value above zero. The digits do not end in 0. */
    static Decimal shortest(double value) {
        long bits = Double.doubleToRawLongBits(value);
        int biased = (int) (bits >>> FRACTION_BITS);
        long significand = biased == 0 ? bits : HIDDEN_BIT + bits % HIDDEN_BIT;
        int twos = MIN_BINARY_EXPONENT + Math.max(biased - 1, 0);
        int tens = (int) Math.floor(twos * LOG10_OF_2) - 1;

        // All three count quarters, because below a power of two the neighbour is only half as far away.
        int gapBelow = significand == HIDDEN_BIT && biased > 1 ? 1 : 2;
        long lower = scale(4 * significand - gapBelow, twos, tens);
        long middle = scale(4 * significand, twos, tens);
        long upper = scale(4 * significand + 2, twos, tens);
        long excluded = significand % 2;
        return shorten((lower + excluded + 3) / 4, (upper - excluded) / 4, middle, tens);
    }

    /**
     * {@code n * 2^twos / 10^tens}, rounded to an odd number if it is not whole. So it compares with any even number as
     * the exact value does.
     */
    private static long scale(long n, int twos, int tens) {
        BigInteger fives = FIVE.pow(Math.abs(tens));
        int shift = twos - tens;
        if (tens > 0) {
            BigInteger[] division = BigInteger.valueOf(n).shiftLeft(shift).divideAndRemainder(fives);
            return division[0].longValue() | division[1].signum();
        }
        BigInteger product = BigInteger.valueOf(n).multiply(fives);
        return product.shiftLeft(shift).longValue() | (product.getLowestSetBit() < -shift ? 1 : 0);
    }

    /** Picks from the whole numbers {@code first} to {@code last}, for a double that lies at {@code quarters / 4}. */
    private static Decimal shorten(long first, long last, long quarters, int tens) {
        long low = first;
        long high = last;
        long digits = quarters / 4;
        long unit = 4;
        int exponent = tens;
        while (digits >= 100 && (low + 9) / 10 <= high / 10) {
            low = (low + 9) / 10;
            high /= 10;
            digits /= 10;
            unit *= 10;
            exponent++;
        }
        long rest = quarters - digits * unit;
        boolean nextIsNearer = rest > unit / 2 || (rest == unit / 2 && digits % 2 == 1);
        if (digits < low || (nextIsNearer && digits < high)) {
            digits++;
        }
        while (digits % 10 == 0) {
            digits /= 10;
            exponent++;
        }
        return new Decimal(digits, exponent);
    }
}

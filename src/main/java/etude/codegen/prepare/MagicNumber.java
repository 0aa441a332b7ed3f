package etude.codegen.prepare;

import etude.ir.Arithmetic;
import etude.ir.Primitive;
import java.math.BigInteger;

/**
 * The multiplier and the shift with which a signed division by a constant becomes a multiplication.
 *
 * <p>For an n-bit x and a divisor d above 2, x / d is (x * m) >> (n + shift), plus 1 if x is negative, where m is
 * 2^(n + shift) / d rounded up. That holds as soon as the rounding error m * d - 2^(n + shift) is at most 2^(shift +
 * 1). Granlund and Montgomery, "Division by Invariant Integers using Multiplication", 1994, theorem 5.1.
 *
 * @param multiplier m, which is below 2^n, as a signed n-bit number: if it is negative, it is 2^n too small
 */
record MagicNumber(long multiplier, int shift) {
    /** The divisor is positive and not a power of two. */
    static MagicNumber of(long divisor, Primitive type) {
        BigInteger d = BigInteger.valueOf(divisor);
        for (int shift = 0; ; shift++) {
            BigInteger[] division =
                    BigInteger.ONE.shiftLeft(type.bits() + shift).divideAndRemainder(d);
            BigInteger error = d.subtract(division[1]);
            if (error.compareTo(BigInteger.TWO.shiftLeft(shift)) <= 0) {
                return new MagicNumber(Arithmetic.wrap(type, division[0].longValue() + 1), shift);
            }
        }
    }
}

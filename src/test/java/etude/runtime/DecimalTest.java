package etude.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecimalTest {
    @Test
    void findsWhatTryingEveryLengthFinds() {
        for (double value : Doubles.samples(1000)) {
            Decimal found = Decimal.shortest(value);
            assertThat(BigDecimal.valueOf(found.digits(), -found.exponent())).isEqualTo(byDefinition(value));
        }
    }

    private static BigDecimal byDefinition(double value) {
        BigDecimal exact = new BigDecimal(value);
        for (int length = 2; ; length++) {
            for (RoundingMode mode : List.of(RoundingMode.HALF_EVEN, RoundingMode.DOWN, RoundingMode.UP)) {
                BigDecimal candidate = exact.round(new MathContext(length, mode));
                if (Double.parseDouble(candidate.toString()) == value) {
                    return candidate.stripTrailingZeros();
                }
            }
        }
    }
}

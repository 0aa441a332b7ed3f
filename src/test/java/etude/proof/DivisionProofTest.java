package etude.proof;

import static org.assertj.core.api.Assertions.assertThat;

import etude.codegen.prepare.DivisionByConstants;
import etude.ir.Opcode;
import etude.ir.Type;
import etude.ir.analysis.ValueRange;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Proves what {@link DivisionByConstants} makes of a division by each edge divisor, for all dividends. */
class DivisionProofTest {
    @Test
    void quotients() {
        assertProves("Quotients by constants", (x, d) -> Term.binary(Opcode.DIV, x, d), 24, 22);
    }

    @Test
    void remainders() {
        assertProves("Remainders by constants", (x, d) -> Term.binary(Opcode.REM, x, d), 12, 11);
    }

    @Test
    void divisibilityTests() {
        assertProves(
                "Divisibility by constants",
                (x, d) -> Term.binary(Opcode.EQ, Term.binary(Opcode.REM, x, d), Term.integer(x.type(), 0)),
                8,
                5);
    }

    private static void assertProves(String title, BinaryOperator<Term> division, int sampleSize, int floor) {
        List<Rewrite> rewrites = new ArrayList<>();
        for (Type type : Signature.INTEGERS) {
            for (long divisor : divisors(type)) {
                Term term = division.apply(new Term.Variable(type, 0), Term.integer(type, divisor));
                rewrites.add(Rewrite.of(new Snippet(term), DivisionByConstants::run));
            }
        }
        assertThat(rewrites).allMatch(Rewrite::changesSomething);
        try (Prover prover = new Prover(Theory.Kind.INTEGERS)) {
            prover.assertProves(title, Cases.sample(rewrites, sampleSize), floor);
        }
    }

    // 7 needs a multiplier of the full width, and 641 and 274177 divide 2^32 + 1 and 2^64 + 1, so they need no shift.
    private static long[] divisors(Type type) {
        long max = ValueRange.of(type).max();
        LongStream magnitudes = LongStream.of(
                1,
                2,
                3,
                4,
                5,
                6,
                7,
                10,
                15,
                641,
                1000,
                65_536,
                274_177,
                1_000_000_007,
                max / 2,
                max / 2 + 1,
                max / 2 + 2,
                max - 1,
                max);
        return LongStream.concat(magnitudes.flatMap(d -> LongStream.of(d, -d)), LongStream.of(-max - 1))
                .toArray();
    }
}

package etude.opt.loop;

import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.Options;
import etude.driver.Phases;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.ir.Program;
import etude.ir.Remark;
import etude.target.Outcome;
import etude.target.interp.InterpTarget;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Runs each loop body in each form of loop, with bounds at and just beyond the ends of its arrays. A random program of
 * the differential test can fail only once. Here one compiled loop meets many inputs, so its guard is tried from all sides.
 */
class LoopBoundariesTest {
    private static final int INPUTS = 24;

    private static final List<String> LOOPS = List.of(
            "for (i in from..<to) { BODY }",
            "for (i in from..to - 1) { BODY }",
            "var i = to - 1; while (i >= from) { BODY; i-- }",
            "var i = to; while (i > from) { i--; BODY }",
            "var i = from; do { BODY; i++ } while (i < to)",
            "var i = from; while (i <= to - 1) { BODY; i += step }");

    private static final String PROGRAM = """
            fun main(args: Array<String>) {
                val from = args[0].toInt(); val to = args[1].toInt(); val k = args[2].toInt(); val step = args[3].toInt()
                var a = Array<Int>(args[4].toInt()) { 0 }
                var b = if (args[6] == "same") { a } else { Array<Int>(args[5].toInt()) { 1 } }
                var x = Array<Double>(a.size) { -0.0 }; var flags = Array<Boolean>(a.size) { false }
                var r = 5; var n = 0
                while (n * n < a.size * a.size) { a[n] = n * 37 % 23 - 9; x[n] = (n % 5 - 2).toDouble() / 3.0; n++ }
                LOOP
                for (j in 0..<a.size) { print("${a[j]} ${x[j]} ${flags[j]} ") }
                for (j in 0..<b.size) { print("${b[j]} ") }
                println(r)
            }
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a[i] = b[i + k] + i                                     @ vectorized, 4 wide
            a[i + k] = b[i - 1] * b[i + 1]                          @ vectorized, 4 wide
            a[i] = b[to - 1 - i] - b[k]                             @ vectorized, 4 wide
            if (a[i] > 0) { if (a[i] < 9) { b[i + k] = 7 } }        @ vectorized, 4 wide
            if (i + k < b.size) { a[i] = 3 } else { a[i] = -a[i] }  @ bounds check kept: it runs only in some
            if (i >= 0 && i < a.size) { a[i] = 0 }                  @ ''
            x[i] = abs(x[i + k]) / x[i] + a[i].toDouble()           @ vectorized, 4 wide
            flags[i] = !flags[i + k]                                @ vectorized, 32 wide
            flags[i] = a[i] > k; if (flags[i]) { r++ }              @ vectorized, 4 wide
            if (a[i] != 3) { r -= b[i] }                            @ vectorized, 4 wide
            a[i] = (a[i] + a[i] + b[i] - i) / 4 + a[i] + b[i] + k   @ vectorized, 4 wide
            a[i] = (a[i] + a[i] + b[i] - i) % 8 + a[i] + b[i] + k   @ vectorized, 4 wide
            r = min(r, a[i] + 20)                                   @ vectorized, 4 wide
            r = max(r, a[i] * r % 7)                                @ not vectorized: an iteration needs a value
            a[i] = a[i - 1] + b[i - 1]                              @ not vectorized: an iteration uses an element
            a[k] += b[i]                                            @ not vectorized: every iteration stores
            r += a[i * k] + b[2 * i]                                @ not vectorized: it would not be faster
            x[i] = x[i] * x[i] - x[i] + b[i * k].toDouble()         @ vectorized, 4 wide
            a[i] = a[i] + a[i] + a[i] + i + b[2 * i - 9] - k        @ vectorized, 4 wide
            a[2 * i] = 1                                            @ not vectorized: the index of a store
            if (a[i] == 6) { break }; r += b[i] / k                 @ bounds check moved
            r += a[b[i] + 9]                                        @ bounds check kept: the index has no fixed step
            r += a[b[i]]                                            @ bounds check kept: the index is read from an array
            """)
    void optimizationChangesNoResultAndNoError(String body, String remark) throws Exception {
        Random random = new Random(body.hashCode());
        Set<String> remarks = new TreeSet<>();
        Set<Integer> statuses = new TreeSet<>();
        for (String loop : LOOPS) {
            String text = PROGRAM.replace("LOOP", loop.replace("BODY", body));
            Phases phases = new Phases(SourceLanguage.K0, Source.of("loop.kt", text));
            Options options = Options.DEFAULT.withTarget(TargetMachine.INTERP).withVerification(true);
            Program plain = phases.program(options.withOptimization(false));
            Program optimized = phases.program(options);
            Program forJvm = phases.program(options.withTarget(TargetMachine.JVM));
            optimized.remarks().stream()
                    .filter(each -> text.lines()
                            .toList()
                            .get(optimized.source().line(each.span().start()) - 1)
                            .contains(body))
                    .map(Remark::text)
                    .forEach(remarks::add);
            for (int i = 0; i < INPUTS; i++) {
                List<String> arguments = arguments(random);
                Outcome expected = Outcome.of(new InterpTarget(), plain, arguments, "");
                for (Program program : List.of(optimized, forJvm)) {
                    assertThat(Outcome.of(new InterpTarget(), program, arguments, ""))
                            .as("%s with %s, for %s", loop, arguments, program.costModel())
                            .isEqualTo(expected);
                }
                statuses.add(expected.status());
            }
        }
        assertThat(statuses).contains(0);
        assertThat(remarks).anyMatch(each -> each.startsWith(remark));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            i <= to @ i++ @ i - from @ 9223372036854775805  @ 9223372036854775807  @ 3
            i <= to @ i++ @ i - from @ 9223372036854775804  @ 9223372036854775806  @ 0
            i >= to @ i-- @ from - i @ -9223372036854775806 @ -9223372036854775808 @ 3
            i < to  @ i++ @ i - from @ -9223372036854775808 @ 9223372036854775807  @ 3
            i < to  @ i++ @ i - from @ 0                    @ 4294967299           @ 3
            i < to  @ i++ @ i - from @ 4294967296           @ 4294967299           @ 0
            i < to  @ i++ @ i - from @ 9223372036854775807  @ -9223372036854775808 @ 0
            """)
    void aCounterMayLieFarOutsideThirtyTwoBits(
            String test, String step, String index, String from, String to, int status) throws Exception {
        String text = """
                fun main(args: Array<String>) {
                    val from = args[0].toInt(); val to = args[1].toInt(); var a = Array<Int>(5) { 7 }
                    var i = from
                    while (%s) { print(a[%s]); %s }
                }
                """.formatted(test, index, step);
        Phases phases = new Phases(SourceLanguage.K0, Source.of("loop.kt", text));
        Options options = Options.DEFAULT.withTarget(TargetMachine.JVM).withVerification(true);
        List<String> arguments = List.of(from, to);

        Outcome expected =
                Outcome.of(new InterpTarget(), phases.program(options.withOptimization(false)), arguments, "");
        assertThat(expected.status()).isEqualTo(status);
        assertThat(Outcome.of(new InterpTarget(), phases.program(options), arguments, ""))
                .isEqualTo(expected);
    }

    private static List<String> arguments(Random random) {
        int size = List.of(0, 1, 5, 9, 18, 21, 38, 70).get(random.nextInt(8));
        int k = random.nextInt(11) - 5;
        int from = Math.max(0, -k) + nearZero(random);
        int to = size - Math.max(0, k) - nearZero(random);
        List<String> arguments = new ArrayList<>();
        Stream.of(from, to, k, 1 + random.nextInt(3), size, Math.max(0, size + nearZero(random)))
                .forEach(number -> arguments.add(number.toString()));
        arguments.add(random.nextBoolean() ? "same" : "apart");
        return arguments;
    }

    private static int nearZero(Random random) {
        return List.of(-1, 0, 0, 0, 1, 1, 1, 2).get(random.nextInt(8));
    }
}

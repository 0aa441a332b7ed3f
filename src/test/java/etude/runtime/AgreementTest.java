package etude.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import etude.target.Outcome;
import etude.target.Target;
import etude.target.jvm.JvmTarget;
import etude.target.toolchain.NativeCode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Compares the routines in C with those in Java, by giving {@code runtime/agreement.ir} the same pairs of lines. */
class AgreementTest {
    private final List<String> lines = new ArrayList<>();
    private final Random random = new Random(1);

    @Test
    void onPrintingAndParsingNumbers() throws Exception {
        for (double value : Doubles.samples(3000)) {
            lines.add((random.nextBoolean() ? "-" : "") + value);
            lines.add("1");
        }
        assertAgreement();
    }

    @Test
    void onSpecialCasesOfArithmetic() throws Exception {
        List<String> values = Stream.of("0", "4.9e-324", "0.5", "1", "2", "3", "1e300", "Infinity", "NaN")
                .flatMap(value -> Stream.of(value, "-" + value))
                .toList();
        values.forEach(left -> values.forEach(right -> lines.addAll(List.of(left, right))));
        assertAgreement();
    }

    @Test
    void onWhatIsANumeral() throws Exception {
        List<String> pieces = List.of(
                "0", "1", "9", "922337203685477580", ".", "e", "E", "+", "-", " ", "\0", "f", "NaN", "Infinity");
        for (int i = 0; i < 20_000; i++) {
            lines.add(randomText(pieces, random.nextInt(6)));
            lines.add("1");
        }
        assertAgreement();
    }

    @Test
    void onStringsOfEveryShortLength() throws Exception {
        List<String> pieces = List.of("a", "b", "\0", "é");
        for (int common = 0; common <= 40; common++) {
            for (int i = 0; i < 200; i++) {
                String prefix = "x".repeat(common);
                String suffix = "y".repeat(random.nextInt(12));
                lines.add(prefix + randomText(pieces, random.nextInt(3)) + suffix);
                lines.add(prefix + randomText(pieces, random.nextInt(3)) + suffix);
            }
        }
        assertAgreement();
    }

    private String randomText(List<String> pieces, int count) {
        StringBuilder text = new StringBuilder();
        random.ints(count, 0, pieces.size()).forEach(index -> text.append(pieces.get(index)));
        return text.toString();
    }

    private void assertAgreement() throws Exception {
        List<String> inJava = outputOn(new JvmTarget());
        NativeCode kind = NativeCode.X86_64.isAvailable() ? NativeCode.X86_64 : NativeCode.LLVM;
        kind.assumeAvailable();
        List<String> inC = outputOn(kind.target());
        assertThat(inJava).hasSizeGreaterThan(lines.size());
        for (int i = 0; i < Math.min(inJava.size(), inC.size()); i++) {
            assertThat(inC.get(i))
                    .as("after %s", inJava.subList(Math.max(0, i - 10), i))
                    .isEqualTo(inJava.get(i));
        }
        assertThat(inC.size()).as("lines of output").isEqualTo(inJava.size());
    }

    private List<String> outputOn(Target target) throws Exception {
        String text = Files.readString(Path.of("src/test/resources/runtime/agreement.ir"));
        Program program = IrParser.parse(new SourceFile("agreement.ir", text));
        // The last line has no line feed.
        Outcome outcome = Outcome.of(target, program, List.of(), String.join("\n", lines));
        assertThat(outcome.stderr()).isEmpty();
        assertThat(outcome.status()).isZero();
        return outcome.stdout().lines().toList();
    }
}

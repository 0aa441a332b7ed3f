package etude.target.x86;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import etude.codegen.CompiledFunction;
import etude.ir.Program;
import etude.ir.text.IrParser;
import etude.ir.verify.Verifier;
import etude.source.SourceFile;
import etude.target.Cpu;
import etude.target.Outcome;
import etude.target.Target;
import etude.target.interp.InterpTarget;
import etude.target.toolchain.NativeBatch;
import etude.target.toolchain.NativeCode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Vector code must print what the interpreter prints for the same code on scalars, on all pairs of edge values. */
class VectorInstructionsTest {
    private static final List<String> INTEGERS = List.of(
            "0L",
            "-1L",
            "1L",
            "-9223372036854775808L",
            "9223372036854775807L",
            "4294967295L",
            "9007199254740993L",
            "-81985529216486895L");
    private static final List<String> FLOATS =
            List.of("0.0", "-0.0", "NaN", "Infinity", "-Infinity", "0.1", "-3.0", "4.9E-324");
    private static final int LENGTH = INTEGERS.size() * INTEGERS.size();

    private record Case(String name, String scalar, String vector) {}

    private static final String LOOP = """
            entry @main
            function @main() -> void {
            entry:
            $SETUP
              %rs: [$ELEMENT] = new_array 64L
              %n: i64 = get_element %as, 7L
              %f: f64 = get_element %xs, 5L
              %t: bool = get_element %ps, 1L
              jump loop(0L)
            loop(%i: i64):
              %a: I = $GET %as, %i
              %b: I = $GET %bs, %i
              %x: F = $GET %xs, %i
              %y: F = $GET %ys, %i
              %c: I = $BYTE "$TEXT", %i
              %p: B = $GET %ps, %i
              %q: B = $GET %qs, %i
              %s: B = $GET %ss, %i
            $BODY
              $SET %rs, %i, %r
              %next: i64 = add %i, $LANESL
              %more: bool = lt %next, 64L
              branch %more, loop(%next), done
            done:
              end_vectors
              jump print(0L)
            print(%j: i64):
              %result: $ELEMENT = get_element %rs, %j
            $PRINT
              %j.1: i64 = add %j, 1L
              %left: bool = lt %j.1, 64L
              branch %left, print(%j.1), exit
            exit:
              return
            }
            """;

    @TestFactory
    Stream<DynamicTest> interpreter() throws IOException {
        return cases().stream()
                .map(each -> DynamicTest.dynamicTest(
                        each.name(), () -> assertThat(interpret(each.vector())).isEqualTo(interpret(each.scalar()))));
    }

    @TestFactory
    Stream<DynamicTest> avx2(@TempDir Path folder) throws Exception {
        return compare(Cpu.X86_64, Cpu.X86_64_V3, folder);
    }

    @TestFactory
    Stream<DynamicTest> avx512(@TempDir Path folder) throws Exception {
        return compare(Cpu.X86_64_V4, Cpu.X86_64_V4, folder);
    }

    /** The code is assembled and linked even if this machine cannot run it. */
    private static Stream<DynamicTest> compare(Cpu chosen, Cpu needed, Path folder) throws Exception {
        NativeCode.X86_64.assumeAvailable();
        List<Case> cases = cases();
        List<String> texts = emit(cases, chosen);
        NativeBatch batch = NativeBatch.link(NativeCode.X86_64, texts, folder);
        assumeTrue(Cpu.NATIVE.includes(needed), "this machine cannot run code for " + needed);
        return IntStream.range(0, cases.size())
                .mapToObj(i -> DynamicTest.dynamicTest(
                        cases.get(i).name(),
                        () -> assertThat(batch.run(texts.get(i), List.of(), ""))
                                .isEqualTo(interpret(cases.get(i).scalar()))));
    }

    private static List<String> emit(List<Case> cases, Cpu cpu) throws Exception {
        X86Target target = (X86Target) new X86Target().forCpu(cpu).orElseThrow();
        Target checking = target.observedBy(CompiledFunction::checkAllocation);
        List<String> texts = new ArrayList<>();
        for (Case each : cases) {
            texts.add(checking.emit(parse(each.vector())).text());
        }
        return texts;
    }

    private static Outcome interpret(String text) throws Exception {
        Outcome outcome = Outcome.of(new InterpTarget(), parse(text));
        assertThat(outcome.stdout()).hasLineCount(LENGTH);
        return outcome;
    }

    private static Program parse(String text) {
        Program program = IrParser.parse(new SourceFile("case.ir", text));
        Verifier.verify(program);
        return program;
    }

    private static List<Case> cases() throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String line : Files.readAllLines(Path.of("src/test/resources/ir/vector-rules.txt"))) {
            if (line.startsWith("%")) {
                String body = line.replace('|', '\n');
                cases.add(caseOf(line, body, 4));
                // After a store, the loads can no longer become memory operands.
                cases.add(caseOf(line + " in registers", "set_element %ss, 0L, false\n" + body, 4));
                if (!line.matches(".*%[abxyc]\\b.*|.*: [IF] .*")) {
                    cases.add(caseOf(line + " on 32 lanes", body, 32));
                }
            }
        }
        for (int seed = 0; seed < 12; seed++) {
            cases.add(caseOf("register pressure " + seed, manyLiveValues(new Random(seed)), 4));
        }
        return cases;
    }

    /** An inner loop that shuffles more vectors and scalar floats than there are registers, and then their sum. */
    private static String manyLiveValues(Random random) {
        List<String> vectors = names("%v", 6 + random.nextInt(20));
        List<String> scalars = names("%w", 6 + random.nextInt(20));
        StringBuilder body = new StringBuilder();
        StringBuilder heading = new StringBuilder("inner(%k: i64");
        StringBuilder sum = new StringBuilder();
        int terms = 0;
        for (String name : Stream.concat(vectors.stream(), scalars.stream()).toList()) {
            boolean isVector = vectors.contains(name);
            body.append(name + "c: " + (isVector ? "F = splat " : "f64 = add %f, ") + terms + ".5\n");
            body.append(name + "s: " + (isVector ? "F = add %start, " : "f64 = mul %f, ") + name + "c\n");
            heading.append(", " + name + (isVector ? ": F" : ": f64"));
            sum.append(isVector ? "" : name + "v: F = splat " + name + "\n");
            sum.append(name + "d: F = add %sum" + terms + ", %sum" + terms + "\n");
            sum.append("%sum" + ++terms + ": F = add " + name + "d, " + name + (isVector ? "\n" : "v\n"));
        }
        body.append("jump inner(0L, " + String.join("s, ", vectors) + "s, " + String.join("s, ", scalars) + "s)\n");
        Collections.shuffle(vectors, random);
        Collections.shuffle(scalars, random);
        return "%start: F = convert %c\n" + body + heading + "):\n%k.1: i64 = add %k, 1L\n%again: bool = lt %k, 3L\n"
                + "branch %again, inner(%k.1, " + String.join(", ", vectors) + ", " + String.join(", ", scalars)
                + "), after\nafter:\n%sum0: F = splat 0.0\n" + sum + "%r: F = neg %sum" + terms;
    }

    private static List<String> names(String prefix, int count) {
        return new ArrayList<>(
                IntStream.range(0, count).mapToObj(i -> prefix + i).toList());
    }

    private static Case caseOf(String name, String body, int lanes) {
        String element = body.contains("%r: I") ? "i64" : body.contains("%r: F") ? "f64" : "bool";
        String text = LOOP.replace("$SETUP", setup())
                .replace("$BODY", body)
                .replace("$ELEMENT", element)
                .replace("$TEXT", "\\00a\\7F\\80\\FFxyz".repeat(LENGTH / 8))
                .replace(
                        "$PRINT",
                        element.equals("f64")
                                ? "%text: string = runtime f64_to_string %result\nruntime print_string %text\n"
                                        + "runtime print_byte 10"
                                : "runtime println_" + element + " %result");
        String scalar = spell(text, "i64", "f64", "bool")
                .replaceAll("splat (\\S+)", "select true, $1, $1")
                .replace("$GET", "get_element")
                .replace("$BYTE", "get_byte")
                .replace("$SET", "set_element")
                .replace("$LANES", "1");
        String vector = spell(text, "<4 x i64>", "<4 x f64>", "<" + lanes + " x bool>")
                .replaceAll("\\$GET|\\$BYTE", "get_vector")
                .replace("$SET", "set_vector")
                .replace("$LANES", Integer.toString(lanes));
        return new Case(name, scalar, vector);
    }

    private static String spell(String text, String integers, String floats, String booleans) {
        return text.replaceAll(": I\\b", ": " + integers)
                .replaceAll(": F\\b", ": " + floats)
                .replaceAll(": B\\b", ": " + booleans);
    }

    private static String setup() {
        List<String> booleans = List.of("false", "true");
        return array("as", "i64", INTEGERS, 1)
                + array("bs", "i64", INTEGERS, INTEGERS.size())
                + array("xs", "f64", FLOATS, 1)
                + array("ys", "f64", FLOATS, FLOATS.size())
                + array("ps", "bool", booleans, 1)
                + array("qs", "bool", booleans, 3)
                + array("ss", "bool", booleans, 7);
    }

    /** An array that goes round the values, and repeats each of them. */
    private static String array(String name, String type, List<String> values, int repeats) {
        StringBuilder text = new StringBuilder("%" + name + ": [" + type + "] = new_array " + LENGTH + "L\n");
        for (int i = 0; i < LENGTH; i++) {
            text.append("set_element %" + name + ", " + i + "L, " + values.get(i / repeats % values.size()) + "\n");
        }
        return text.toString();
    }
}

package etude.target.tm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.Compilation;
import etude.driver.DriverException;
import etude.driver.MachineCode;
import etude.driver.Options;
import etude.driver.Source;
import etude.driver.SourceLanguage;
import etude.driver.TargetMachine;
import etude.target.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TmCodeTest {
    private static final int[] EDGES = {
        Integer.MIN_VALUE, Integer.MIN_VALUE + 1, -7, -2, -1, 0, 1, 2, 7, Integer.MAX_VALUE - 1, Integer.MAX_VALUE
    };
    private static final Options INTERPRETER =
            Options.DEFAULT.withTarget(TargetMachine.INTERP).withOptimization(false);

    private static String literal(int value) {
        return value == Integer.MIN_VALUE ? "(-2147483647 - 1)" : "(" + value + ")";
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void comparesAndDividesOverTheWholeRange(boolean optimize) throws DriverException {
        for (int b : EDGES) {
            String text = """
                    function main(a : integer, b : integer) : integer
                      print(a < b) print(not (b < a)) print(a < B) print(B < a)
                      print(if a < 0 then a < b else not (a < b))
                      print(if b < 0 then a < b else not (a < b))
                      if b = 0 then 0 else a / b + (a - a / B * B)
                    """.replace("B", literal(b));
            MachineCode code = Tm.load(Tm.emit(Tm.klein(text), Tm.COURSE.withOptimization(optimize)), Tm.COURSE);
            for (int a : EDGES) {
                Outcome outcome = Tm.run(code, "", List.of("" + a, "" + b));
                int result = b == 0 ? 0 : a / b + a % b;
                assertThat(outcome.stdout().lines())
                        .as("%d and %d", a, b)
                        .containsExactly(
                                "" + (a < b),
                                "" + (a <= b),
                                "" + (a < b),
                                "" + (b < a),
                                "" + ((a < 0) == (a < b)),
                                "" + ((b < 0) == (a < b)),
                                "" + result);
            }
        }
    }

    @Test
    void agreesWithTheInterpreterOnRandomPrograms() throws DriverException {
        for (int seed = 0; seed < Integer.getInteger("etude.seeds", 30); seed++) {
            Random random = new Random(seed);
            String text = new RandomKlein(random).program();
            Compilation compilation = Tm.klein(text);
            List<String> arguments =
                    random.ints(2, 0, EDGES.length).mapToObj(i -> "" + EDGES[i]).toList();
            Outcome expected = Tm.run(compilation, INTERPRETER, arguments);
            for (boolean optimize : List.of(false, true)) {
                assertThat(Tm.run(compilation, Tm.COURSE.withMemory(1 << 16).withOptimization(optimize), arguments))
                        .as("%s with %s", text, arguments)
                        .isEqualTo(expected);
            }
        }
    }

    /** Functions of up to eight parameters, each of which calls those before it. */
    private static final class RandomKlein {
        private final Random random;
        private final List<Integer> arities = new ArrayList<>();
        private int arity;

        RandomKlein(Random random) {
            this.random = random;
        }

        String program() {
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < 5; i++) {
                arity = i == 4 ? 2 : 1 + random.nextInt(8);
                String formals = IntStream.range(0, arity)
                        .mapToObj(n -> "p" + n + " : integer")
                        .collect(Collectors.joining(", "));
                text.append("function " + (i == 4 ? "main" : "f" + i) + "(" + formals + ") : integer\n");
                text.append("print(" + test(2) + ")\n" + number(3) + "\n");
                arities.add(arity);
            }
            return text.toString();
        }

        private String number(int depth) {
            return switch (random.nextInt(depth == 0 ? 3 : arities.isEmpty() ? 7 : 9)) {
                case 0 -> literal(EDGES[random.nextInt(EDGES.length)]);
                case 1, 2 -> "p" + random.nextInt(arity);
                case 3, 4, 5 -> "(" + number(depth - 1) + "++--**/".charAt(random.nextInt(7)) + number(depth - 1) + ")";
                case 6 -> "(if " + test(depth) + " then " + number(depth - 1) + " else " + number(depth - 1) + ")";
                default -> call(random.nextInt(arities.size()), depth);
            };
        }

        private String test(int depth) {
            return number(depth - 1) + (random.nextInt(4) == 0 ? " = " : " < ") + number(depth - 1);
        }

        private String call(int callee, int depth) {
            return IntStream.range(0, arities.get(callee))
                    .mapToObj(i -> number(random.nextInt(depth)))
                    .collect(Collectors.joining(", ", "f" + callee + "(", ")"));
        }
    }

    private static List<String> opcodes(String body) throws DriverException {
        String text = Tm.emit(Tm.klein("function main(a : integer, b : integer) : integer " + body), Tm.COURSE);
        return text.lines()
                .filter(line -> line.startsWith(" "))
                .map(line -> line.strip().split(" +", -1)[1])
                .toList();
    }

    @Test
    void spendsNothingOnWhatCannotHappen() throws DriverException {
        assertThat(opcodes("100 / a")).containsExactly("LD", "LDC", "DIV", "OUT", "HALT");
        assertThat(opcodes("if a / 4 < b / 4 then 1 else 2"))
                .filteredOn(opcode -> opcode.startsWith("J"))
                .hasSize(1);
    }

    // The limit is only there to stop a recursion that takes no stack.
    @Timeout(60)
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void recursionThatNeverReturnsOverflowsTheStack(boolean optimize) throws DriverException {
        Compilation compilation = Tm.klein("""
                function main() : integer f(1)
                function f(n : integer) : integer print(f(n)) spin(n)
                function spin(n : integer) : integer spin(n)
                """);
        assertThat(Tm.run(compilation, Tm.COURSE.withOptimization(optimize), List.of()))
                .isEqualTo(new Outcome(3, "", "a.kln: runtime error: stack overflow\n"));
    }

    private static Compilation printing(int times) throws DriverException {
        return Tm.klein("function main(n : integer) : integer" + " print(g(n))".repeat(times)
                + " 0 function g(n : integer) : integer print(1) print(2) print(3) print(4) n");
    }

    @Test
    void inliningGivesWayToTheSizeOfTheMachine() throws DriverException {
        List<String> warnings = new ArrayList<>();
        Options options = Tm.COURSE.withWarnings(warnings::add);
        assertThat(Tm.emit(printing(3), options)).doesNotContain("call g");
        assertThat(Tm.emit(printing(150), options)).contains("call g");
        assertThat(Tm.run(printing(150), options, List.of("9")).stdout())
                .isEqualTo("1\n2\n3\n4\n9\n".repeat(150) + "0\n");
        assertThat(warnings).isEmpty();
    }

    @Test
    void warnsOfCodeThatDoesNotFit() throws DriverException {
        List<String> warnings = new ArrayList<>();
        Tm.emit(printing(600), Tm.COURSE.withWarnings(warnings::add));
        assertThat(warnings).singleElement().asString().startsWith("a.kln: warning: the code takes ");
        assertThatThrownBy(() -> Tm.run(printing(600), Tm.COURSE, List.of("1"))).hasMessageContaining("--memory");
    }

    @Test
    void longAndForeignCommentsStillLoad() throws DriverException {
        String name = "f".repeat(250);
        Compilation compilation = Tm.klein("function main() : integer\t(* " + "é".repeat(200) + " *) 1 + " + name
                + "()\nfunction " + name + "() : integer 2");
        MachineCode code = Tm.load(Tm.emit(compilation, Tm.COURSE.withOptimization(false)), Tm.COURSE);
        assertThat(Tm.run(code, "", List.of())).isEqualTo(new Outcome(0, "3\n", ""));
    }

    @Test
    void refusesALanguageThatItCannotCarry() throws DriverException {
        Compilation compilation = Compilation.of(Source.of("a.hy", "1"));
        String reason = "hy needs 64-bit integers and heap memory, which the tm target lacks; choose one of interp, ";
        assertThatThrownBy(() -> Tm.emit(compilation, Tm.COURSE)).hasMessageStartingWith(reason);
        assertThatThrownBy(() -> Tm.run(compilation, Tm.COURSE, List.of())).hasMessageStartingWith(reason);
        assertThat(SourceLanguage.values())
                .filteredOn(language -> language.targets().contains(TargetMachine.TM))
                .containsExactly(SourceLanguage.KLEIN, SourceLanguage.SIMPLE);
    }
}

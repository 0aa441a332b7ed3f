package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Routine;
import etude.target.Linkage;
import etude.target.Outcome;
import java.io.BufferedReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NativeRuntimeTest {
    /** Its first argument picks what it does. */
    private static final String PROGRAM = """
            static int64_t descend(int64_t depth) {
                return depth == 0 ? 0 : 1 + descend(depth - 1);
            }
            static void descend_in_leaps(int64_t depth) {
                volatile char frame[24 << 20];
                frame[0] = 1;
                if (depth != 0) descend_in_leaps(depth - 1);
            }
            static void descend_printing(int64_t depth) {
                volatile char frame[4000];
                frame[0] = 1;
                etude_println_i64(depth);
                descend_printing(depth + 1);
            }
            static void print(void) {
                etude_println_i32(INT32_MIN);
                etude_println_i64(INT64_MIN);
                etude_println_i64(0);
                etude_println_bool(1);
                etude_println_bool(0);
                etude_print_string(STRING("a\\0b"));
                String *large = etude_new_array(100000, 1, 0);
                for (int i = 0; i < 100000; i++) large->bytes[i] = 'x';
                etude_print_string(large);
            }
            static void allocate(void) {
                etude_println_bool(etude_new_record(0, 0) != etude_new_record(0, 0));
                int64_t faults = 0;
                for (int64_t length = 0; length < 20000; length += 37) {
                    int64_t *array = etude_new_array(length, 4, 0);
                    faults += *array != length || (uintptr_t)array % 8 != 0;
                    for (int64_t i = 0; i < length; i++) faults += ((int32_t *)(array + 1))[i]++;
                }
                etude_println_i64(faults);
                etude_new_array(INT64_C(1) << 31, 1, 0);
            }
            void etude_main(void) {
                const String *bad = STRING(":1:2: runtime error: bad `{}`");
                switch (etude_i32_argument(0, bad)) {
                case 0: print(); break;
                case 1: while (!etude_end_of_input()) etude_println_i64(etude_read_integer_line(bad)); break;
                case 2: etude_println_i32(etude_i32_argument(1, bad)); break;
                case 3: etude_println_bool(etude_bool_argument(1, bad)); break;
                case 4: etude_expect_arguments(2, bad); break;
                case 5: etude_println_i32(1); etude_fail(STRING(":3:4: {}{} { } {}."), -1, INT64_MAX, 3);
                case 6: etude_println_i64(descend(etude_i32_argument(1, bad))); break;
                case 7: descend_in_leaps(-1); break;
                case 8: descend_printing(0); break;
                case 9: allocate(); break;
                case 10: for (;;) etude_println_i32(7);
                }
            }
            """;

    private static final String PRINT = "0";
    private static final String ECHO = "1";
    private static final String INTEGER_ARGUMENT = "2";
    private static final String BOOL_ARGUMENT = "3";
    private static final String EXPECT_TWO = "4";
    private static final String FAIL = "5";
    private static final String DESCEND = "6";
    private static final String DESCEND_IN_LEAPS = "7";
    private static final String DESCEND_PRINTING = "8";
    private static final String ALLOCATE = "9";
    private static final String PRINT_FOR_EVER = "10";

    private static final String STACK_OVERFLOW = "demo.src: runtime error: stack overflow\n";

    @TempDir
    static Path folder;

    @BeforeAll
    static void link() throws Exception {
        Toolchain.cc().link(CPrograms.program(PROGRAM), ".c", folder.resolve("program"), Linkage.DYNAMIC);
    }

    /** Under a stack limit far below what the program needs. */
    private static ProcessBuilder command(String... arguments) {
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -s 256; exec ./program \"$@\"", "sh"));
        command.addAll(List.of(arguments));
        return new ProcessBuilder(command).directory(folder.toFile());
    }

    private static Outcome run(String input, String... arguments) throws Exception {
        Path in = Files.writeString(folder.resolve("in"), input);
        return Outcome.of(command(arguments).redirectInput(in.toFile()).start());
    }

    private static Outcome refusal(String shown) {
        return new Outcome(3, "", "demo.src:1:2: runtime error: bad `" + shown + "`\n");
    }

    @Test
    void eachFileCompilesAloneWithoutAWarning() throws Exception {
        List<String> command =
                new ArrayList<>(List.of(Tool.CC.find(System.getenv()).toString()));
        command.addAll(List.of("-std=c11", "-O2", "-Wall", "-Wextra", "-Wpedantic", "-Wshadow", "-Wconversion", "-c"));
        for (String name : NativeRuntime.FILES) {
            Files.write(folder.resolve(name), NativeRuntime.read(name));
            if (name.endsWith(".c")) {
                command.add(name);
            }
        }
        assertThat(Outcome.of(
                        new ProcessBuilder(command).directory(folder.toFile()).start()))
                .isEqualTo(new Outcome(0, "", ""));
    }

    @Test
    void definesEveryRoutine() throws Exception {
        StringJoiner routines = new StringJoiner(", ", "void *routines[] = {", "};");
        for (Routine routine : Routine.values()) {
            routines.add("etude_" + routine);
        }
        Path executable = folder.resolve("routines");
        Toolchain.cc()
                .link(CPrograms.program(routines + "void etude_main(void) {}"), ".c", executable, Linkage.DYNAMIC);
        assertThat(executable).isExecutable();
    }

    @Test
    void prints() throws Exception {
        String expected = "-2147483648\n-9223372036854775808\n0\ntrue\nfalse\na\0b" + "x".repeat(100_000);
        assertThat(run("", PRINT)).isEqualTo(new Outcome(0, expected, ""));
    }

    @Test
    void readsIntegerLines() throws Exception {
        String input = " \t-9223372036854775808\r\n9223372036854775807\n" + "0".repeat(100_000) + "7\n-0";
        assertThat(run(input, ECHO)).isEqualTo(new Outcome(0, "-9223372036854775808\n9223372036854775807\n7\n0\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "+1", "1 2", "1x", "9223372036854775808", "-9223372036854775809", "{}"})
    void refusesOtherLines(String line) throws Exception {
        assertThat(run(" " + line + "\r\n", ECHO)).isEqualTo(refusal(line));
    }

    @Test
    void showsTheUsersTextShortAndHarmless() throws Exception {
        assertThat(run("a\033[0m\0\177\233b£", ECHO)).isEqualTo(refusal("a?[0m???b£"));
        assertThat(run("x".repeat(40), ECHO)).isEqualTo(refusal("x".repeat(40)));
        assertThat(run("x".repeat(41), ECHO)).isEqualTo(refusal("x".repeat(40) + "..."));
        assertThat(run("x".repeat(38) + "€", ECHO)).isEqualTo(refusal("x".repeat(38) + "..."));
    }

    @Test
    void flushesBeforeItWaitsForInput() throws Exception {
        Process process = command(ECHO).start();
        try (OutputStream questions = process.getOutputStream();
                BufferedReader answers = process.inputReader(UTF_8)) {
            questions.write("12\n".getBytes(UTF_8));
            questions.flush();
            assertThat(answers.readLine()).isEqualTo("12");
        }
        assertThat(process.waitFor()).isZero();
    }

    @ParameterizedTest
    @CsvSource({"2, +5, 5", "2, -2147483648, -2147483648", "2, 007, 7", "3, true, true", "3, 1, true", "3, 0, false"})
    void readsArguments(String kind, String argument, String printed) throws Exception {
        assertThat(run("", kind, argument)).isEqualTo(new Outcome(0, printed + "\n", ""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "+", "+-1", "++1", " 1", "2147483648", "-2147483649", "True"})
    void refusesOtherArguments(String argument) throws Exception {
        assertThat(run("", INTEGER_ARGUMENT, argument)).isEqualTo(refusal(argument));
        assertThat(run("", BOOL_ARGUMENT, argument)).isEqualTo(refusal(argument));
    }

    @Test
    void countsArguments() throws Exception {
        assertThat(run("", EXPECT_TWO, "a")).isEqualTo(new Outcome(0, "", ""));
        assertThat(run("", EXPECT_TWO, "a", "b")).isEqualTo(refusal("3"));
    }

    @Test
    void failureFlushesAndFillsItsText() throws Exception {
        assertThat(run("", FAIL)).isEqualTo(new Outcome(3, "1\n", "demo.src:3:4: -19223372036854775807 { } 3.\n"));
    }

    @Test
    void aMillionCallsFit() throws Exception {
        assertThat(run("", DESCEND, "1000000")).isEqualTo(new Outcome(0, "1000000\n", ""));
    }

    @Test
    void endlessRecursionIsAnErrorWhateverTheSizeOfItsFrames() throws Exception {
        assertThat(run("", DESCEND, "-1")).isEqualTo(new Outcome(3, "", STACK_OVERFLOW));
        assertThat(run("", DESCEND_IN_LEAPS)).isEqualTo(new Outcome(3, "", STACK_OVERFLOW));
    }

    @Test
    void overflowInsideTheLibraryKeepsTheOutputWhole() throws Exception {
        Outcome outcome = run("", DESCEND_PRINTING);
        int lines = (int) outcome.stdout().lines().count();
        String counting = IntStream.range(0, lines).mapToObj(i -> i + "\n").collect(Collectors.joining());
        assertThat(lines).isGreaterThan(60_000);
        assertThat(outcome).isEqualTo(new Outcome(3, counting, STACK_OVERFLOW));
    }

    @Test
    void allocatesDistinctZeroedObjectsUpToTheLimit() throws Exception {
        assertThat(run("", ALLOCATE))
                .isEqualTo(new Outcome(3, "true\n0\n", "demo.src: runtime error: out of memory\n"));
    }

    @Test
    void closedOutputEndsTheProgramQuietly() throws Exception {
        Process process = command(PRINT_FOR_EVER).start();
        process.getInputStream().close();
        assertThat(process.getErrorStream()).isEmpty();
        assertThat(process.waitFor()).isZero();
    }
}

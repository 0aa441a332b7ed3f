package etude.driver;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import etude.source.SourceFile;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import etude.target.toolchain.Toolchain;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every {@link Shape} of large program in every language, and what is refused for its size. The shapes are at their full
 * size and on all four targets only with {@code -Detude.large=true}.
 */
class SizeTest {
    private static final boolean LARGE = Boolean.getBoolean("etude.large");
    private static final int SMALL_SIZE = 60;

    private record Ending(int status, String out, String err) {}

    static Stream<Arguments> shapes() {
        return Stream.of(Shape.values())
                .flatMap(shape -> Stream.of(Notation.values())
                        .filter(shape::existsIn)
                        .map(language -> arguments(shape, language)));
    }

    @ParameterizedTest
    @MethodSource("shapes")
    void aLargeProgramIsShownAndRuns(Shape shape, Notation language) throws DriverException {
        Shape.Sample sample = shape.sample(language, LARGE ? shape.fullSize() : SMALL_SIZE);
        Compilation compilation = compile(language, sample.text());

        for (Stage stage : LARGE ? List.of(Stage.values()) : List.of(Stage.IR)) {
            assertThat(compilation.emit(stage, Options.DEFAULT).lines()).isNotEmpty();
        }
        for (Options options : configurations()) {
            Ending ending = run(compilation, language, options);
            assertThat(ending.status()).as(ending.err()).isZero();
            assertThat(ending.out().lines().toList()).last().isEqualTo(String.valueOf(sample.result()));
        }
    }

    static Stream<Arguments> endlessRecursions() {
        String formals = Shape.times(999, i -> ", p" + i + ": Int");
        String rotated = Shape.times(999, i -> ", p" + (i + 1) % 999);
        String kept = Shape.times(500, i -> "var v" + i + " = n / " + (i + 1) + "; ");
        Stream<Arguments> wide = Stream.of(
                arguments(
                        "1,000 parameters",
                        "fun f(n: Int" + formals + "): Int { return f(n" + rotated + ") / p0; } f(0" + ", 1".repeat(999)
                                + ")"),
                arguments(
                        "a large frame",
                        "fun f(n: Int): Int { " + kept + "return f(n + 1)" + Shape.times(500, i -> " / v" + i)
                                + "; } f(0)"));
        Stream<Arguments> narrow = Stream.of(
                arguments("direct", "fun f(n: Int): Int { return f(n + 1); } f(0)"),
                arguments(
                        "mutual",
                        "fun f(n: Int): Int { return 3 * g(n); } fun g(n: Int): Int { return f(n) - n; } f(0)"),
                arguments(
                        "by a value",
                        "fun f(n: Int): Int { var g = if n < 0 then h else f; return g(n); } fun h(n: Int): Int { n } f(0)"));
        return LARGE ? Stream.concat(narrow, wide) : narrow.skip(2);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("endlessRecursions")
    void endlessRecursionIsARunTimeError(String kind, String text) throws DriverException {
        Compilation compilation = compile(Notation.HY, text);
        for (Options options : configurations()) {
            Ending ending = run(compilation, Notation.HY, options);
            assertThat(ending.status()).as(kind).isEqualTo(3);
            assertThat(ending.err()).endsWith("runtime error: stack overflow\n");
        }
    }

    @Test
    void aHugeAllocationIsARunTimeError() throws DriverException {
        String array = "fun main() { var a = Array<Long>(2147483647) { 1L }\n println(a[5]) }";
        String doubling = "fun main() { var s = \"x\"\n while (s.length > 0) { s = s + s } }";
        for (String text : LARGE ? List.of(array, doubling) : List.of(array)) {
            for (Options options : configurations()) {
                Ending ending = run(compile(Notation.K0, text), Notation.K0, options);
                assertThat(ending.status()).isEqualTo(3);
                assertThat(ending.err()).endsWith("runtime error: out of memory\n");
            }
        }
    }

    /** The {@code @} would be a second error if the lexer came to it. */
    @Test
    void deepNestingIsRefusedWithoutReadingTheRestOfAHugeFile() throws DriverException {
        for (String opening : List.of("(", "-")) {
            Compilation compilation = Compilation.of(
                    Source.of("deep.hy", "later(); " + opening.repeat(16_000_000) + " @ fun later() {}"));

            assertThat(compilation.isAccepted()).isFalse();
            assertThat(compilation.diagnostics()).map(Diagnostic::code).containsExactly(Code.NESTING_TOO_DEEP);
        }
    }

    @Test
    void bracketsInACommentAreNotNesting() throws DriverException {
        String text = "later(); # " + "(".repeat(2_000_000) + "\nfun later() {}";

        assertThat(Compilation.of(Source.of("wide.hy", text)).diagnostics()).isEmpty();
    }

    @Test
    void anEndlessSourceIsRefused() {
        InputStream endless = new InputStream() {
            @Override
            public int read() {
                return ' ';
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                Arrays.fill(buffer, offset, offset + length, (byte) ' ');
                return length;
            }
        };

        assertThatThrownBy(() -> Source.read("-", endless))
                .isInstanceOf(DriverException.class)
                .hasMessageContaining("16 MiB");
    }

    /** Counting each column from the start of its line would take 10^12 steps here. */
    @Test
    void columnsInAHugeLineAreNotCountedFromItsStart() {
        SourceFile file = Source.of("line.hy", "😀\n" + "a😀".repeat(1_000_000)).file();
        int wrong = 0;
        for (int i = 0; i < 1_000_000; i++) {
            wrong += file.column(3 + 3 * i) == 2 * i + 1 ? 0 : 1;
        }
        assertThat(wrong).isZero();
    }

    private static Compilation compile(Notation language, String text) throws DriverException {
        Compilation compilation = Compilation.of(Source.of("large", text), SourceLanguage.valueOf(language.name()));
        assertThat(compilation.diagnostics()).noneMatch(Diagnostic::isError);
        return compilation;
    }

    private static List<Options> configurations() throws DriverException {
        if (!LARGE) {
            return List.of(Options.DEFAULT);
        }
        List<Options> all = new ArrayList<>();
        for (String target : List.of("interp", "jvm", "x86-64", "llvm")) {
            if (target.equals("llvm") ? Toolchain.hasClang() : !target.equals("x86-64") || Toolchain.hostIsX86Linux()) {
                Options options = Options.DEFAULT.withTarget(TargetMachine.named(target));
                all.addAll(List.of(options.withOptimization(false), options));
            }
        }
        return all;
    }

    private static Ending run(Compilation compilation, Notation language, Options options) throws DriverException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(new ByteArrayInputStream("1\n".getBytes(UTF_8)), out, err);
        boolean takesArguments = language != Notation.HY && language != Notation.SIMPLE;
        int status = compilation.run(takesArguments ? List.of("1") : List.of(), streams, options);
        return new Ending(status, out.toString(UTF_8), err.toString(UTF_8));
    }
}

package etude.driver;

import static etude.driver.Notation.EK;
import static etude.driver.Notation.HY;
import static etude.driver.Notation.K0;
import static etude.driver.Notation.KLEIN;
import static etude.driver.Notation.SIMPLE;
import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The ways in which a program can be large, each with the size that Etude promises to take. */
enum Shape {
    SUM(100_000),
    STATEMENTS(100_000),
    BRANCHES(100_000),
    FUNCTIONS(50_000),
    PARAMETERS(1_000),
    ARMS(20_000),
    NESTED_OPERATIONS(9_990),
    NESTED_CALLS(9_990),
    NESTED_BLOCKS(9_990),
    NESTED_IFS(9_990),
    NESTED_LOOPS(9_990),
    LOOPS(20_000),
    CALLS_IN_LOOPS(5_000),
    VARIABLES(20_000),
    ASSIGNING_ARMS(9_000),
    NESTED_ASSIGNMENTS(9_000),
    BREAKS(20_000),
    GLOBALS(20_000),
    STRING(16_000_000);

    /** A program that is to be run with the input 1, and the line that it then prints. */
    record Sample(String text, int result) {}

    private final int fullSize;

    Shape(int fullSize) {
        this.fullSize = fullSize;
    }

    int fullSize() {
        return fullSize;
    }

    boolean existsIn(Notation language) {
        return switch (this) {
            case SUM -> language != SIMPLE;
            case BRANCHES, NESTED_LOOPS, LOOPS, CALLS_IN_LOOPS -> language != KLEIN;
            case VARIABLES, BREAKS -> language == K0 || language == HY;
            case ASSIGNING_ARMS, NESTED_ASSIGNMENTS -> language != KLEIN && language != SIMPLE;
            case NESTED_BLOCKS -> language != KLEIN && language != K0;
            case GLOBALS, STRING -> language == K0;
            default -> true;
        };
    }

    Sample sample(Notation in, int size) {
        String n = in.use("n");
        String v = in.variable();
        String next = in.operation(v, "+", "1");
        return switch (this) {
            case SUM -> expression(in, n + ("+" + n).repeat(size), size + 1);
            case STATEMENTS -> statements(in, size);
            case BRANCHES ->
                body(
                        in,
                        times(size, i -> in.compound(in.openIf(in.equal(v, i + 1)) + in.only(next) + in.closeIf())),
                        size + 1);
            case FUNCTIONS -> functions(in, size);
            case PARAMETERS -> parameters(in, size);
            case ARMS -> arms(in, size);
            case NESTED_OPERATIONS -> expression(in, ("(" + n + " + ").repeat(size) + n + ")".repeat(size), size + 1);
            case NESTED_CALLS ->
                new Sample(
                        in.program(in.function("g", "", next)
                                + in.function("f", "", "g(".repeat(size) + n + ")".repeat(size))),
                        size + 1);
            case NESTED_BLOCKS -> body(in, in.compound("{ ".repeat(size) + in.only(next) + "}".repeat(size)), 2);
            case NESTED_IFS -> nestedIfs(in, size);
            case NESTED_LOOPS ->
                body(
                        in,
                        in.compound(in.openWhile(in.operation(v, "<", "2")).repeat(size)
                                + in.only(next)
                                + "}".repeat(size)),
                        2);
            case LOOPS -> body(in, times(size, i -> loop(in, i + 2, next)), size + 1);
            case CALLS_IN_LOOPS -> callsInLoops(in, size);
            case VARIABLES -> variables(in, size);
            case ASSIGNING_ARMS ->
                assigning(
                        in,
                        size,
                        times(size, i -> in.openIf(in.equal(n, size - i)) + increment(in, i) + "} else\n") + "{ }",
                        1);
            case NESTED_ASSIGNMENTS ->
                assigning(
                        in,
                        size,
                        times(size, i -> in.openIf(in.operation(n, "<", "" + (size - i))) + increment(in, i))
                                + "}".repeat(size),
                        size - 1);
            case BREAKS ->
                assigning(
                        in,
                        size,
                        in.openWhile(in.equal(n, 1))
                                + times(
                                        size,
                                        i -> increment(in, i)
                                                + in.compound(in.openIf(in.equal(n, size - i)) + "break }"))
                                + "}",
                        size);
            case GLOBALS ->
                new Sample(
                        in.program(times(size, i -> "var g" + i + ": Int = 0\n")
                                + in.function(
                                        "f",
                                        "while (v < 3) {\n" + times(size, i -> "g" + i + " += v\n") + "v++ }\n",
                                        "g0")),
                        3);
            case STRING -> body(in, "val s = \"" + "x".repeat(size) + "$n\"\nv = s.length\n", size + 1);
        };
    }

    private static String loop(Notation in, int limit, String step) {
        return in.compound(in.openWhile(in.operation(in.variable(), "<", "" + limit)) + in.only(step) + "}");
    }

    /** Inlining would make one deep nest of these loops. */
    private static Sample callsInLoops(Notation in, int size) {
        String v = in.variable();
        String chain = times(
                size,
                i -> in.function("g" + (i + 1), loop(in, i + 2, "g" + i + "(" + v + ")"), in.operation(v, "+", "1")));
        String first = in.function("g0", "", in.operation(v, "+", "1"));
        return new Sample(in.program(first + chain + in.function("f", "", "g" + size + "(" + v + ")")), size + 2);
    }

    /** All the variables are live across as many branches. */
    private static Sample variables(Notation in, int size) {
        String v = in.variable();
        String declarations = times(size, i -> in.statement("var x" + i + " = n / " + (i + 1)));
        String branches = times(
                size, i -> in.compound(in.openIf(in.equal(v, i)) + in.statement("x" + i + " = " + v + " / 2") + "}"));
        return body(in, declarations + branches + in.statement(in.assign(v + times(size, i -> " + x" + i))), 2);
    }

    /** Variables that start as 1, a {@code construct} that adds 1 to some of them, and their sum. */
    private static Sample assigning(Notation in, int size, String construct, int increments) {
        String declarations =
                times(size, i -> in.statement((in == EK ? "int " : "var ") + in.use("x" + i) + " = " + in.use("n")));
        String sum = "0" + times(size, i -> " + " + in.use("x" + i));
        return new Sample(in.program(in.function("f", declarations + in.compound(construct), sum)), size + increments);
    }

    private static String increment(Notation in, int variable) {
        String x = in.use("x" + variable);
        return in.statement(x + " = " + x + " + 1");
    }

    private static Sample expression(Notation in, String expression, int result) {
        return new Sample(in.program(in.function("f", "", expression)), result);
    }

    private static Sample body(Notation in, String statements, int result) {
        return new Sample(in.program(in.function("f", statements, in.variable())), result);
    }

    /** Klein's only statement is {@code print}. Elsewhere each step needs the one before, so that none folds away. */
    private static Sample statements(Notation in, int size) {
        if (in == KLEIN) {
            return body(in, times(size, i -> "print(n + " + i + ")\n"), 1);
        }
        String v = in.variable();
        int result = 1;
        for (int i = 0; i < size; i++) {
            result = result / 3 + i;
        }
        return body(
                in,
                times(size, i -> in.statement(in.assign(in.operation(in.operation(v, "/", "3"), "+", "" + i)))),
                result);
    }

    private static Sample functions(Notation in, int size) {
        String n = in.use("n");
        String chain = times(size, i -> in.function("g" + (i + 1), "", in.operation("g" + i + "(" + n + ")", "+", n)));
        return new Sample(
                in.program(in.function("g0", "", n) + chain + in.function("f", "", "g" + size + "(" + n + ")")),
                size + 1);
    }

    /** The function calls itself with its parameters rotated, so that it is not inlined and needs them all. */
    private static Sample parameters(Notation in, int size) {
        String n = in.use("n");
        List<String> names =
                IntStream.range(0, size).mapToObj(i -> i == 0 ? "n" : "p" + i).toList();
        String rotated = times(size - 1, i -> ", " + in.use("p" + ((i + 1) % (size - 1) + 1)));
        String again = in.operation("g(" + in.operation(n, "-", "1") + rotated + ")", "+", in.use("p1"));
        String g = in == EK
                ? in.function("g", names, "if ($n == 0) return $p1;\n", again)
                : in.function(
                        "g",
                        names,
                        "",
                        in == KLEIN
                                ? "if n = 0 then p1 else " + again
                                : in.openIf(in.equal(n, 0)) + "p1 } else { " + again + " }");
        String call = "g(" + n + times(size - 1, i -> ", " + in.operation(n, "+", "" + i)) + ")";
        return new Sample(in.program(g + in.function("f", "", call)), 3);
    }

    private static Sample arms(Notation in, int size) {
        String v = in.variable();
        if (in == KLEIN) {
            return expression(in, times(size, i -> "if n = " + (size - i) + " then " + i + " else\n") + "0", size - 1);
        }
        String otherwise = in == SIMPLE ? "} else {\n" : "} else\n";
        String arms = times(size, i -> in.openIf(in.equal(v, size - i)) + in.only("" + i) + otherwise);
        return body(in, in.compound(arms + "{ " + in.only("0") + "}".repeat(in == SIMPLE ? size + 1 : 1)), size - 1);
    }

    private static Sample nestedIfs(Notation in, int size) {
        if (in == KLEIN) {
            return expression(
                    in,
                    times(size, i -> "if n < " + (size - i + 1) + " then ") + "2" + times(size, i -> " else " + i),
                    2);
        }
        String v = in.variable();
        String opening = times(size, i -> in.openIf(in.operation(v, "<", "" + (size - i + 1))));
        return body(in, in.compound(opening + in.only("2") + in.closeIf().repeat(size)), 2);
    }

    static String times(int count, IntFunction<String> piece) {
        return IntStream.range(0, count).mapToObj(piece).collect(joining());
    }
}

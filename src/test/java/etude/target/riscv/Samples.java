package etude.target.riscv;

import etude.driver.DriverException;
import etude.target.Outcome;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Generated programs that go beyond what fits in one instruction, and that try the run-time routines. */
final class Samples {
    private static final String READER = "function main(n : integer, b : boolean) : integer  print(b) n";

    private Samples() {}

    static List<Sample> all() throws DriverException {
        List<Sample> samples = new ArrayList<>();
        for (boolean optimize : List.of(false, true)) {
            // With four words a term, these loops go from just inside the reach of a branch to just outside it.
            for (int terms = 261; terms <= 264; terms++) {
                samples.add(longLoop(terms, optimize));
            }
            samples.add(thousandParameters(optimize));
            samples.add(largeFrames(optimize, "3"));
            samples.add(registerNames(optimize));
        }
        for (String number : List.of("2147483647", "2147483648", "-2147483648", "-2147483649", "21474836470", "+007")) {
            samples.add(Sample.klein("reader", READER, true, number, "true"));
        }
        for (String word : List.of("", "-", "+-1", "1x", "0", "10", "t", "truer", "false", "{}\t", "9".repeat(41))) {
            samples.add(Sample.klein("reader", READER, true, word, "1"));
            samples.add(Sample.klein("reader", READER, true, "1", word));
        }
        samples.add(Sample.klein("odd \"name\" {} #\\", READER, true));
        samples.add(Sample.klein("reader", READER, true, "1 ".repeat(12).split(" ")));
        return samples;
    }

    /** Programs that run out of stack, which would take the interpreter long with frames as large as these. */
    static List<Sample> overflowing() throws DriverException {
        return List.of(largeFrames(false, "-1"), largeFrames(true, "-1"), longChainOfLargeFrames());
    }

    static Outcome overflowOf(Sample sample) {
        return new Outcome(3, "", sample.name() + ".kln: runtime error: stack overflow\n");
    }

    private static String join(int count, String separator, IntFunction<String> part) {
        return IntStream.range(0, count).mapToObj(part).collect(Collectors.joining(separator));
    }

    /** More than 1 MiB of code lies between a branch, a jump or a call and its target. */
    static Sample farJumps() throws DriverException {
        return longLoop(66_000, false);
    }

    // The optimizer might merge products, and without it each quotient would have a check.
    private static Sample longLoop(int terms, boolean optimize) throws DriverException {
        String text = "function main(n : integer) : boolean  print(loop(n, 2000000011)) last(n) < 0\n"
                + "function loop(n : integer, x : integer) : integer\n"
                + "if n < 1 then x else loop(n - 1, 1999999973 / n +\n"
                + join(terms, " +\n", i -> (optimize ? "x / " : "x * ") + (100_001 + 2 * i))
                + ")\nfunction last(n : integer) : integer  n + 1";
        return Sample.klein("loop-" + terms, text, optimize, "3");
    }

    private static Sample thousandParameters(boolean optimize) throws DriverException {
        String text = "function main(" + join(1000, ", ", i -> "p" + i + " : integer") + ") : integer\n"
                + "if p0 < 1 then " + join(1000, " + ", i -> "p" + i + " * " + i)
                + "\nelse p999 - main(p0 - 1, " + join(999, ", ", i -> "p" + (1 + (i + 1) % 999)) + ")";
        return Sample.klein(
                "parameters", text, optimize, join(1000, " ", i -> "" + (i + 3)).split(" "));
    }

    /** Hundreds of values live across a call. With a negative argument the recursion never ends. */
    private static Sample largeFrames(boolean optimize, String argument) throws DriverException {
        String text = "function main(n : integer) : integer  if n = 0 then 1 else "
                + join(700, "", i -> "(n + 5000) / " + (i + 2) + " - (") + "main(n - 1)" + ")".repeat(700);
        return Sample.klein("frames", text, optimize, argument);
    }

    /** A chain of calls whose frames are more than the reserve below the stack's limit, at the end of a recursion. */
    private static Sample longChainOfLargeFrames() throws DriverException {
        // A call that is never made gives a function a large frame that costs no time.
        String start = "(n : integer) : integer  if n = 0 then wide(" + join(500, ", ", i -> "n") + ") else ";
        String text = "function main" + start + "f0(n) - main(n)\n"
                + join(12, "", i -> "function f" + i + start + "1 - f" + (i + 1) + "(n)\n")
                + "function f12(n : integer) : integer  n\n"
                + "function wide(" + join(500, ", ", i -> "p" + i + " : integer") + ") : integer  p499";
        return Sample.klein("chain", text, false, "1");
    }

    private static Sample registerNames(boolean optimize) throws DriverException {
        List<String> names = List.of("a0", "zero", "sp", "x5", "fp", "ra", "div", "ecall", "rt", "fn");
        String text = "function main(t1 : integer) : integer  " + join(names.size(), " + ", i -> names.get(i) + "(t1)")
                + join(
                        names.size(),
                        "",
                        i -> "\nfunction " + names.get(i) + "(s0 : integer) : integer  s0 / " + (i + 1));
        return Sample.klein("names", text, optimize, "1000");
    }
}

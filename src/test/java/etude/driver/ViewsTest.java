package etude.driver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.driver.views.LiveRanges;
import etude.driver.views.PassView;
import etude.driver.views.PassView.Change;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The views agree with what the compiler emits. */
class ViewsTest {
    private static final Options X86 = Options.DEFAULT.withTarget(TargetMachine.X86_64);

    private static Compilation example(String name) throws DriverException {
        return Compilation.of(Source.read(Path.of("examples", name)));
    }

    private static List<PassView.Line> without(Change change, PassView view) {
        return view.lines().stream().filter(line -> line.change() != change).toList();
    }

    private static List<PassView.Line> changes(String source, String pass) throws DriverException {
        return without(
                Change.SAME,
                Compilation.of(Source.of("a.hy", source)).views(X86).passes(Step.named(pass)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"primes.kln", "fold.hy"})
    void eachStepShowsTheEmittedIrAndAccountsForTheOneBefore(String name) throws DriverException {
        Compilation program = example(name);
        Views views = program.views(X86);
        List<String> before = List.of();
        for (Step step : views.steps()) {
            PassView view = views.passes(step);
            List<String> after =
                    program.emit(Stage.IR, step, X86).text().lines().toList();
            assertThat(without(Change.REMOVED, view)).map(PassView.Line::text).isEqualTo(after);
            PassView.Summary summary = view.steps().get(views.steps().indexOf(step));
            assertThat(summary.name()).isEqualTo(step.toString());
            if (!step.equals(Step.LOWERING)) {
                assertThat(without(Change.ADDED, view)).hasSameSizeAs(before);
                assertThat(summary.added() - summary.removed()).isEqualTo(after.size() - before.size());
                assertThat(summary.added() + summary.removed() == 0)
                        .as("%s", step)
                        .isEqualTo(after.equals(before));
            }
            before = after;
        }
    }

    @Test
    void renumberingIsNoChange() throws DriverException {
        String source = "read_int() * 3;" + "if read_int() > 0 then print_int(read_int() + 1);".repeat(20);
        assertThat(changes(source, "early-dead-code")).singleElement().satisfies(line -> {
            assertThat(line.change()).isEqualTo(Change.REMOVED);
            assertThat(line.text()).contains("mul");
        });
    }

    @Test
    void aUseOfAnotherValueIsAChange() throws DriverException {
        assertThat(changes("var n = read_int(); print_int(n * 7); print_int(n * 7);", "value-numbering"))
                .map(PassView.Line::change)
                .containsExactly(Change.REMOVED, Change.REMOVED, Change.ADDED);
    }

    @Test
    void onlyTheStepsThatRunCanBeShown() throws DriverException {
        Views views = example("euclid.kln").views(X86.withOptimization(false));
        assertThat(views.steps()).map(Step::toString).containsExactly("lowering", "tail-calls");
        assertThatThrownBy(() -> views.graphs(Step.named("inline"))).hasMessageContaining("does not run");
    }

    @ParameterizedTest
    @CsvSource({"primes.kln, tm", "primes.kln, riscv", "ackermann.simp, tm", "mandelbrot.ek, x86-64", "sieve.kt, x86-64"
    })
    void noTwoValuesShareARegister(String name, String target) throws DriverException {
        List<LiveRanges> functions = example(name)
                .views(Options.DEFAULT.withTarget(TargetMachine.named(target)))
                .liveRanges();
        assertThat(functions).isNotEmpty();
        for (LiveRanges function : functions) {
            List<LiveRanges.LiveInterval> intervals = function.values().stream()
                    .flatMap(value -> value.intervals().stream())
                    .filter(LiveRanges.LiveInterval::inRegister)
                    .sorted(Comparator.comparingDouble(LiveRanges.LiveInterval::from))
                    .toList();
            assertThat(intervals).as(function.name()).isNotEmpty();
            Map<String, Double> freeFrom = new HashMap<>();
            for (LiveRanges.LiveInterval interval : intervals) {
                assertThat(interval.from()).isGreaterThanOrEqualTo(freeFrom.getOrDefault(interval.location(), 0.0));
                assertThat(interval.to())
                        .isGreaterThan(interval.from())
                        .isLessThanOrEqualTo(function.instructions().size());
                freeFrom.put(interval.location(), interval.to());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
                    tm     | JEQ b ->
                    riscv  | beq b, zero ->
                    x86-64 | cmpl+je $0, b ->
                    """)
    void valuesAndInstructionsUseTheNamesOfTheSource(String target, String test) throws DriverException {
        LiveRanges main = example("euclid.kln")
                .views(Options.DEFAULT.withTarget(TargetMachine.named(target)))
                .liveRanges()
                .get(0);
        assertThat(main.values()).map(LiveRanges.Value::name).contains("a", "b");
        assertThat(main.instructions()).anyMatch(line -> line.text().startsWith(test));
    }

    @Test
    void aValueThatOutlivesARecursiveCallIsOnTheStack() throws DriverException {
        String source = "function main(n: integer): integer if n < 2 then n else main(n - 1) - main(n - 2)";
        List<LiveRanges> functions = Compilation.of(Source.of("a.kln", source))
                .views(Options.DEFAULT.withTarget(TargetMachine.TM).withOptimization(false))
                .liveRanges();
        assertThat(functions.stream().flatMap(function -> function.values().stream()))
                .filteredOn(value -> value.name().equals("n"))
                .flatMap(LiveRanges.Value::intervals)
                .anyMatch(interval ->
                        !interval.inRegister() && interval.location().startsWith("spill"));
    }

    @Test
    void remarksAreInSourceOrderAndCopiesOfACallShareOne() throws DriverException {
        Compilation program = Compilation.of(Source.of("a.hy", """
                fun fib(n: Int): Int { return if n < 2 then n else fib(n - 1) * fib(n - 2); }
                fun next(n: Int): Int { return fib(n + 1); }
                print_int(next(read_int()));
                next(read_int())
                """));
        assertThat(program.emit(Stage.REMARKS, X86).text().lines())
                .containsSubsequence(
                        "a.hy:2:32: remark: not inlined: recursive",
                        "a.hy:3:11: remark: inlined",
                        "a.hy:4:1: remark: inlined")
                .doesNotHaveDuplicates();
        assertThat(program.views(X86).remarks())
                .filteredOn(remark -> program.source().line(remark.span().start()) == 2)
                .singleElement()
                .matches(remark -> remark.pass().equals("inline") && !remark.isApplied());
        assertThat(program.views(X86.withOptimization(false)).remarks()).isEmpty();
    }
}

package etude.tools.generate.shrink;

import static etude.tools.generate.model.Operator.ADD;
import static etude.tools.generate.model.Operator.DIVIDE;
import static etude.tools.generate.model.Operator.MULTIPLY;
import static etude.tools.generate.model.Operator.SUBTRACT;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.SourceLanguage;
import etude.tools.generate.Generator;
import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import etude.tools.generate.choice.LanguageFeature;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Expr.Loop;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShrinkerTest {
    private static final GeneratorConfig HY = GeneratorConfig.of(SourceLanguage.HY, false);
    private static final GeneratorConfig K0 = GeneratorConfig.of(SourceLanguage.K0, false);
    private static final Variable X = new Variable("x", Basic.INT);
    private static final Variable Y = new Variable("y", Basic.INT);

    /** Prints 51, 51 and 52 from a loop. The division lies in a function that only another function calls. */
    private static final Program LOOP = program(
            new Function("half", List.of(X), apply(DIVIDE, X, number(2))),
            new Function("next", List.of(X, Y), apply(ADD, call("half", X), Y)),
            main(
                    new Declare("x", number(100)),
                    new Loop(
                            Loop.Kind.WHILE,
                            less(X, number(103)),
                            new Block(List.of(
                                    TreeWalks.print(call("next", X, number(1))),
                                    Operation.of(Operator.ASSIGN, Basic.UNIT, X, apply(ADD, X, number(1))))))));

    @Test
    void leavesOnlyWhatThePredicateNeeds() {
        assertThat(shrunk(HY, LOOP, mentions("while"))).isEqualTo("while false do {};\n");
    }

    @Test
    void neverDividesByZeroToGetSmaller() {
        assertThat(shrunk(HY, LOOP, mentions("/"))).isEqualTo("print_int(0 / 1);\n");
    }

    @Test
    void givesOneTextForOneCause() {
        Program other = program(main(
                new Declare("y", apply(MULTIPLY, number(6), number(7))),
                new If(less(apply(DIVIDE, number(900), Y), Y), TreeWalks.print(Y), Block.EMPTY)));
        assertThat(shrunk(HY, other, mentions("/"))).isEqualTo(shrunk(HY, LOOP, mentions("/")));
    }

    @Test
    void makesAnOperatorPlainIfAnyWillDo() {
        Program program =
                program(main(TreeWalks.print(apply(MULTIPLY, apply(DIVIDE, number(8), number(2)), number(5)))));
        assertThat(shrunk(HY, program, sample -> sample.source().matches("(?s).* / \\d+ . .*")))
                .isEqualTo("print_int(0 / 1 + 0);\n");
    }

    @Test
    void usesTheValueThatATailCallHad() {
        Program program = program(
                new Function("square", List.of(X), apply(MULTIPLY, X, X)),
                new Function(Function.MAIN, List.of(), call("square", number(12))));
        GeneratorConfig klein = GeneratorConfig.of(SourceLanguage.KLEIN, false);
        assertThat(shrunk(klein, program, sample -> sample.stdout().equals("144\n")))
                .isEqualTo("function main(): integer\n  144\n");
    }

    @Test
    void inlinesStatementsWhereAnExpressionCannotHoldThem() {
        Expr body = new Block(List.of(TreeWalks.print(apply(DIVIDE, X, number(3))), apply(MULTIPLY, X, X)));
        Program program =
                program(new Function("noisy", List.of(X), body), main(TreeWalks.print(call("noisy", number(9)))));
        assertThat(shrunk(K0, program, mentions("/").and(mentions("*"))))
                .isEqualTo("fun main(args: Array<String>) {\n    println(0 / 1)\n    println(0 * 0)\n}\n");
    }

    @Test
    void showsAConditionWhereAChoiceCannotBeAValue() {
        Program program = program(
                new Function("atLeastFive", List.of(X), new If(less(X, number(5)), number(5), X)),
                main(TreeWalks.print(call("atLeastFive", number(9)))));
        assertThat(shrunk(K0, program, mentions(" < ")))
                .isEqualTo("fun main(args: Array<String>) {\n    println(0 < 0)\n}\n");
    }

    @Test
    void keepsAFunctionThatIsNeverCalledIfTheFaultNeedsIt() {
        assertThat(shrunk(HY, LOOP, mentions("fun"))).isEqualTo("fun f(): Int {\n    return 0;\n}\n");
    }

    @Test
    void keepsTheNamesIfTheFaultNeedsThem() {
        assertThat(shrunk(HY, LOOP, mentions("fun half"))).isEqualTo("fun half(): Int {\n    return 0;\n}\n");
    }

    @Test
    void usesNoFeatureThatIsSwitchedOff() {
        Program program = program(main(TreeWalks.print(apply(SUBTRACT, number(5), number(70)))));
        Predicate<Sample> printsNegative = sample -> sample.stdout().startsWith("-");
        GeneratorConfig plain = new GeneratorConfig(SourceLanguage.HY, 1, false, Set.of(LanguageFeature.NEGATION));
        assertThat(shrunk(HY, program, printsNegative)).isEqualTo("print_int(-1);\n");
        assertThat(shrunk(plain, program, printsNegative)).isEqualTo("print_int(0 - 1);\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 5})
    void keepsToItsBudget(int budget) {
        List<Sample> asked = new ArrayList<>();
        Program result = Shrinker.shrink(HY, LOOP, sample -> !asked.add(sample), budget);
        assertThat(asked).hasSize(budget);
        assertThat(result).isEqualTo(LOOP);
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void asksTheSameQuestionsInEveryRunAndNoneTwice(SourceLanguage language) {
        GeneratorConfig config = GeneratorConfig.of(language, true);
        List<String> questions = questions(config);
        assertThat(questions)
                .isNotEmpty()
                .doesNotHaveDuplicates()
                .doesNotContain(Sample.generate(config, 1).source())
                .isEqualTo(questions(config));
    }

    @ParameterizedTest
    @EnumSource(names = {"KLEIN", "HY", "K0", "EK"})
    void aStressProgramKeepsTheInputThatItNeedsAndMakesItSmall(SourceLanguage language) {
        GeneratorConfig config = new GeneratorConfig(language, 1, true, true, Set.of());
        Program smallest = Shrinker.shrink(
                config,
                Generator.generate(config, 1),
                sample -> !inputOf(sample).isEmpty());
        Sample sample = Sample.of(config, smallest).orElseThrow();
        assertThat(inputOf(sample)).isIn("0", "0.0");
        assertThat(sample.source().lines()).hasSizeLessThan(9);
    }

    private static String inputOf(Sample sample) {
        return String.join(" ", sample.arguments()) + sample.stdin().strip();
    }

    private static List<String> questions(GeneratorConfig config) {
        List<String> asked = new ArrayList<>();
        Shrinker.shrink(
                config,
                Generator.generate(config, 1),
                sample -> asked.add(sample.source()) && sample.source().contains(" - "),
                40);
        return asked;
    }

    private static String shrunk(GeneratorConfig config, Program program, Predicate<Sample> fails) {
        return Sample.of(config, Shrinker.shrink(config, program, fails))
                .orElseThrow()
                .source();
    }

    private static Predicate<Sample> mentions(String text) {
        return sample -> sample.source().contains(text);
    }

    private static Program program(Function... functions) {
        return new Program(List.of(), List.of(functions));
    }

    private static Function main(Expr... items) {
        return new Function(Function.MAIN, List.of(), new Block(List.of(items)));
    }

    private static Expr number(long value) {
        return Literal.of(value);
    }

    private static Expr call(String name, Expr... arguments) {
        return new Call(name, List.of(arguments), Basic.INT);
    }

    private static Expr apply(Operator operator, Expr left, Expr right) {
        return Operation.of(operator, Basic.INT, left, right);
    }

    private static Expr less(Expr left, Expr right) {
        return Operation.of(Operator.LESS, Basic.BOOL, left, right);
    }
}

package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.test;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.SourceLanguage;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.If;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.TreeFactory;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** How small programs are written, and which have no sample. */
class SampleTest {
    private static final Expr ONE = Literal.of(1);
    private static final Expr CHOICE = new If(test(Operator.LESS, ONE, ONE), ONE, Literal.of(2));

    private static Optional<Sample> sample(SourceLanguage language, boolean rulings, Expr body) {
        Program program = new Program(List.of(), List.of(new Function(Function.MAIN, List.of(), body)));
        return Sample.of(GeneratorConfig.of(language, rulings), program);
    }

    @Test
    void onlyTheParenthesesThatAreNeededAreWritten() {
        Expr difference = apply(Operator.SUBTRACT, Literal.of(9), ONE);
        Expr value = apply(
                Operator.SUBTRACT,
                difference,
                apply(Operator.SUBTRACT, apply(Operator.MULTIPLY, difference, Literal.of(-2)), ONE));
        assertThat(sample(SourceLanguage.HY, false, value))
                .contains(new Sample("9 - 1 - ((9 - 1) * -2 - 1)\n", "25\n", 0));
        assertThat(sample(SourceLanguage.SIMPLE, false, value))
                .contains(new Sample("int main() { ((9 - 1) - (((9 - 1) * (0 - 2)) - 1)) }\n", "25\n", 0));
        assertThat(sample(SourceLanguage.EK, false, value))
                .contains(new Sample("def int run() {\n    return 9 - 1 - ((9 - 1) * -2 - 1);\n}\n", "", 25));
    }

    @Test
    void anElseBranchDoesNotSwallowWhatFollows() {
        Expr value = apply(Operator.ADD, apply(Operator.MULTIPLY, ONE, CHOICE), CHOICE);
        assertThat(sample(SourceLanguage.HY, false, value).map(Sample::source))
                .contains("(1 * if 1 < 1 then 1 else 2) + if 1 < 1 then 1 else 2\n");
    }

    @Test
    void whatALanguageCannotExpressHasNoSample() {
        assertThat(sample(SourceLanguage.KLEIN, true, apply(Operator.REMAINDER, ONE, ONE)))
                .isEmpty();
        assertThat(sample(SourceLanguage.KLEIN, true, TreeFactory.block(new Declare("x", ONE), ONE)))
                .isEmpty();
        assertThat(sample(SourceLanguage.EK, true, apply(Operator.ADD, ONE, CHOICE)))
                .isEmpty();
        assertThat(sample(
                        SourceLanguage.SIMPLE,
                        true,
                        TreeFactory.block(TreeFactory.statement(Operator.PRINT, ONE), ONE)))
                .isEmpty();
    }

    @Test
    void whatOnlyARulingAllowsNeedsTheRulings() {
        Expr late = TreeFactory.block(TreeFactory.statement(Operator.PRINT, ONE), new Declare("x", ONE));
        assertThat(sample(SourceLanguage.K0, false, late)).isEmpty();
        assertThat(sample(SourceLanguage.K0, true, late)).isPresent();
        assertThat(sample(SourceLanguage.KLEIN, false, Literal.of(true))).isEmpty();
        assertThat(sample(SourceLanguage.KLEIN, true, Literal.of(true))).isPresent();
    }
}

package etude.tools.generate;

import static etude.tools.generate.model.TreeFactory.apply;
import static etude.tools.generate.model.TreeFactory.statement;
import static org.assertj.core.api.Assertions.assertThat;

import etude.driver.DriverException;
import etude.driver.SourceLanguage;
import etude.tools.generate.model.Behaviour;
import etude.tools.generate.model.Evaluator;
import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type.Basic;
import etude.tools.generate.policy.Piece;
import etude.tools.generate.policy.Policy;
import etude.tools.generate.policy.PolicyContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the generator promises to a policy: opaque values, the rejection of bad pieces, and endings. */
class PolicyPiecesTest {
    private record FixedPolicy(java.util.function.Function<PolicyContext, Piece> maker) implements Policy {
        @Override
        public boolean suits(PolicyContext context) {
            return true;
        }

        @Override
        public Piece generate(PolicyContext context) {
            return maker.apply(context);
        }
    }

    private static Piece printing(Expr value) {
        return new Piece(List.of(), List.of(statement(Operator.PRINT, value)));
    }

    private static Generator.Result run(
            GeneratorConfig config, long seed, java.util.function.Function<PolicyContext, Piece> maker) {
        return Generator.run(config.withSize(1), seed, List.of(new FixedPolicy(maker)));
    }

    @ParameterizedTest
    @EnumSource(SourceLanguage.class)
    void anOpaqueIntegerHasItsValueInEveryRound(SourceLanguage language) throws DriverException {
        GeneratorConfig config = GeneratorConfig.stress(language);
        long largest = Long.MAX_VALUE >> (Long.SIZE - config.rules().bits());
        for (long value : List.of(0L, -5L, largest, -largest - 1)) {
            Set<Expr> opaque = Collections.newSetFromMap(new IdentityHashMap<>());
            Generator.Result result = run(config, 1, context -> {
                Expr expr = context.opaque(value);
                opaque.add(expr);
                return printing(expr);
            });
            List<Object> seen = new ArrayList<>();
            Evaluator.run(result.program(), config.rules(), (expr, actual) -> {
                if (opaque.contains(expr)) {
                    seen.add(actual);
                }
            });
            assertThat(seen).hasSize(3 * GeneratorConfig.PIECES_PER_FUNCTION).containsOnly(value);
            assertThat(opaque).noneMatch(expr -> expr.mentions().isEmpty());
            GeneratorTest.assertAgrees(config, result.sample());
        }
    }

    @Test
    void anOpaqueRealMayBeSpecial() throws DriverException {
        GeneratorConfig config = GeneratorConfig.stress(SourceLanguage.K0);
        for (double value : List.of(Double.NaN, Double.NEGATIVE_INFINITY, -0.0)) {
            Sample sample = run(config, 1, context -> printing(context.opaque(value, Basic.DOUBLE)))
                    .sample();
            assertThat(sample.stdout()).contains(value + "\n" + value + "\n");
            GeneratorTest.assertAgrees(config, sample);
        }
    }

    @Test
    void aPieceThatFailsIsLeftOut() {
        Sample sample = run(
                        GeneratorConfig.stress(SourceLanguage.HY),
                        1,
                        context -> printing(apply(Operator.DIVIDE, Literal.of(987_654), context.round())))
                .sample();
        assertThat(sample.source()).doesNotContain("987654");
    }

    @Test
    void someProgramsEndInTheEndingOfAPiece() {
        List<Sample> samples = LongStream.range(0, 10)
                .mapToObj(seed -> run(
                                GeneratorConfig.stress(SourceLanguage.KLEIN),
                                seed,
                                context -> new Piece(
                                        List.of(),
                                        List.of(),
                                        List.of(),
                                        List.of(apply(Operator.DIVIDE, Literal.of(987_654), context.opaque(0)))))
                        .sample())
                .toList();
        assertThat(samples)
                .filteredOn(sample -> sample.source().contains("987654"))
                .hasSizeBetween(1, 9)
                .allMatch(sample -> sample.status() == Behaviour.RUNTIME_ERROR);
    }

    @Test
    void anArgumentChoosesEachEarlyEnding() {
        GeneratorConfig config = GeneratorConfig.stress(SourceLanguage.K0).withSize(1);
        Generator.Result result = run(
                config,
                1,
                context -> new Piece(
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(apply(Operator.DIVIDE, Literal.of(987_654), context.round()))));
        List<List<String>> arguments =
                result.earlyEndings().arguments(result.sample().arguments());
        assertThat(arguments).hasSize(GeneratorConfig.PIECES_PER_FUNCTION).doesNotHaveDuplicates();
        for (int ending = 1; ending <= arguments.size(); ending++) {
            Sample sample =
                    Sample.of(config, result.earlyEndings().program(ending)).orElseThrow();
            assertThat(sample.arguments()).isEqualTo(arguments.get(ending - 1));
            assertThat(sample.status()).isEqualTo(Behaviour.RUNTIME_ERROR);
            assertThat(sample.stdout()).isEmpty();
            assertThat(sample.source().lines().skip(1))
                    .isEqualTo(result.sample().source().lines().skip(1).toList());
        }
    }

    @Test
    void theSourceSaysWhatInputItNeeds() {
        Sample hy = run(GeneratorConfig.stress(SourceLanguage.HY), 1, context -> printing(context.opaque(1)))
                .sample();
        assertThat(hy.stdin()).isNotEmpty();
        assertThat(hy.source())
                .startsWith("// Input, one number on each line: "
                        + String.join(" ", hy.stdin().lines().toList()) + "\n");
        Sample klein = run(GeneratorConfig.stress(SourceLanguage.KLEIN), 1, context -> printing(context.opaque(1)))
                .sample();
        assertThat(klein.arguments()).isNotEmpty();
        assertThat(klein.source()).startsWith("(* Arguments: " + String.join(" ", klein.arguments()) + " *)\n");
    }
}

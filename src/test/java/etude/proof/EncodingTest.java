package etude.proof;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.z3.BoolExpr;
import com.microsoft.z3.Context;
import com.microsoft.z3.Expr;
import etude.ir.Arithmetic;
import etude.ir.Function;
import etude.ir.Type;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A proof is only as good as its encoding, so this compares each theory with {@link Arithmetic} on edge values. */
class EncodingTest {
    @ParameterizedTest
    @EnumSource
    void eachOperationEndsAsArithmeticSays(Theory.Kind kind) {
        try (Context z3 = Prover.newContext()) {
            Theory theory = kind.in(z3);
            int compared = 0;
            for (Term term : operationsOnEdgeValues()) {
                Function function = new Snippet(term).toFunction();
                if (function.instructions().stream().allMatch(theory::canEncode)) {
                    Outcome outcome = Outcome.of(function, List.of());
                    assertThat(endsAs(outcome, function, z3, theory).simplify().isTrue())
                            .as("%s gives %s", term, outcome)
                            .isTrue();
                    compared++;
                }
            }
            assertThat(compared).isGreaterThan(3000);
        }
    }

    private static List<Term> operationsOnEdgeValues() {
        return Signature.over(Signature.SCALARS).stream()
                .flatMap(signature -> signature.applyToAll(signature.operands().stream()
                        .map(EncodingTest::literals)
                        .toList()))
                .toList();
    }

    private static List<Term> literals(Type type) {
        return Cases.edgeValues(type).stream().<Term>map(Term.Literal::new).toList();
    }

    private static BoolExpr endsAs(Outcome outcome, Function function, Context z3, Theory theory) {
        Encoding encoding = new Encoding(z3, theory, function);
        if (outcome instanceof Outcome.Returns returns) {
            return z3.mkAnd(encoding.isDefined(), encoding.returns(theory.constant(returns.value())));
        }
        if (outcome instanceof Outcome.Fails fails) {
            List<Expr<?>> shown =
                    fails.shown().stream().<Expr<?>>map(theory::constant).toList();
            return z3.mkAnd(encoding.isDefined(), encoding.failsWith(fails.message(), shown));
        }
        return z3.mkNot(encoding.isDefined());
    }
}

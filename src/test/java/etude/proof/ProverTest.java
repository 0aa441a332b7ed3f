package etude.proof;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.F32;
import static etude.ir.Primitive.I32;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.build.Rewriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Shows that wrong rewrites are refuted, and that a rewrite which Z3 cannot decide is not counted as proved. */
class ProverTest {
    private static final Term X = new Term.Variable(I32, 0);
    private static final Term Y = new Term.Variable(I32, 1);
    private static final Term ONE = Term.integer(I32, 1);

    @ParameterizedTest
    @EnumSource
    void aWrongResultHasACounterexample(Theory.Kind theory) {
        assertRefuted(theory, Term.binary(Opcode.GT, Term.binary(Opcode.ADD, X, ONE), X), Term.binary(Opcode.EQ, X, X));
        assertRefuted(theory, Term.binary(Opcode.DIV, X, Term.integer(I32, 2)), Term.binary(Opcode.SAR, X, ONE));
    }

    @ParameterizedTest
    @EnumSource
    void aFailureMayNotBeDroppedAddedOrChanged(Theory.Kind theory) {
        Term checked = Term.binary(Opcode.ADD_CHECKED, X, ONE);
        assertRefuted(theory, checked, Term.binary(Opcode.ADD, X, ONE));
        assertRefuted(theory, Term.binary(Opcode.ADD, X, ONE), checked);
        assertRefuted(theory, checked, Term.binary(Opcode.ADD_CHECKED, ONE, X));
    }

    @ParameterizedTest
    @EnumSource
    void aPreconditionMayBeDroppedButNotAdded(Theory.Kind theory) {
        Term zero = Term.binary(Opcode.SUB, X, X);
        Term zeroUnlessUndefined = Term.binary(Opcode.MUL, Term.binary(Opcode.DIV, ONE, X), Term.integer(I32, 0));
        assertThat(check(theory, rewrite(zeroUnlessUndefined, zero))).isEqualTo(new Prover.Counts(1, 0));
        assertRefuted(theory, zero, zeroUnlessUndefined);
    }

    @Test
    void floatsHaveNanAndNegativeZero() {
        Term a = new Term.Variable(F32, 0);
        Term zero = new Term.Literal(Constant.zero(F32));
        Term notLess = new Term.Application(Opcode.NOT, BOOL, List.of(Term.binary(Opcode.LT, a, zero)));
        assertRefuted(Theory.Kind.BIT_VECTORS, notLess, Term.binary(Opcode.GE, a, zero));
        assertRefuted(Theory.Kind.BIT_VECTORS, Term.binary(Opcode.ADD, a, zero), a);
    }

    // The theory of integers cannot state `or`, so it decides neither of these.
    @Test
    void anUndecidedRewriteIsTestedOnEdgeValues() {
        assertThat(check(Theory.Kind.INTEGERS, rewrite(Term.binary(Opcode.OR, X, X), X)))
                .isEqualTo(new Prover.Counts(0, 1));
        assertRefuted(Theory.Kind.INTEGERS, Term.binary(Opcode.OR, X, Y), Term.binary(Opcode.XOR, X, Y));
    }

    @Test
    void aWrongRuleIsFoundWithoutBeingListed() {
        // (x * y) / y  =>  x
        Rewriter.Rule wrong = (instruction, emitter) -> instruction.is(Opcode.DIV)
                        && instruction.operand(0) instanceof Instruction product
                        && product.is(Opcode.MUL)
                        && product.operand(1).equals(instruction.operand(1))
                ? product.operand(0)
                : null;
        RewriteFinder finder = new RewriteFinder(function -> Rewriter.rewrite(function.entry(), wrong));
        finder.search(2, List.of(X, Term.integer(I32, 2)));
        assertRefuted(Theory.Kind.BIT_VECTORS, finder.rewrites());
    }

    private static List<Rewrite> rewrite(Term before, Term after) {
        return List.of(new Rewrite(new Snippet(before).toFunction(), new Snippet(after).toFunction()));
    }

    private static Prover.Counts check(Theory.Kind theory, List<Rewrite> rewrites) {
        try (Prover prover = new Prover(theory)) {
            return prover.check(rewrites);
        }
    }

    private static void assertRefuted(Theory.Kind theory, Term before, Term after) {
        assertRefuted(theory, rewrite(before, after));
    }

    private static void assertRefuted(Theory.Kind theory, List<Rewrite> rewrites) {
        try (Prover prover = new Prover(theory)) {
            assertThatThrownBy(() -> prover.check(rewrites))
                    .isInstanceOf(AssertionError.class)
                    .hasMessageStartingWith("counterexample");
        }
    }
}

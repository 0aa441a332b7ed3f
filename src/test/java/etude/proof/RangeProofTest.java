package etude.proof;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.I32;
import static etude.ir.Primitive.I64;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.analysis.Dominators;
import etude.ir.analysis.RangeAnalysis;
import etude.ir.analysis.ValueRange;
import etude.ir.build.Emitter;
import etude.opt.scalar.RangeFolding;
import etude.opt.scalar.UnsignedDivision;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Proves the ranges that {@link RangeAnalysis} finds, and the passes that use them, on functions whose parameters are
 * bounded by checks. A range is proved by adding a check for it, which is a right rewrite only if it never fails.
 */
class RangeProofTest {
    /** A term, and checks that hold some of its variables within bounds. */
    private record Bounded(Term term, List<Term> checks) {}

    @Test
    void theRangeOfAResultContainsEveryResult() {
        assertProves("Ranges of results", operations(signature -> true), RangeProofTest::checkResult, 500, 180);
    }

    @Test
    void theRangesAfterAComparisonContainAllValuesThatSatisfyIt() {
        List<Snippet> snippets = new ArrayList<>();
        for (Snippet comparison : operations(signature ->
                signature.opcode().isComparison() && signature.operands().get(0).isInteger())) {
            List<Term> checks = new ArrayList<>(comparison.checks());
            checks.add(comparison.result());
            List<Term> operands = ((Term.Application) comparison.result()).operands();
            snippets.add(new Snippet(checks, Term.binary(Opcode.SUB, operands.get(0), operands.get(1))));
        }
        assertProves("Ranges after comparisons", snippets, RangeProofTest::checkNarrowedOperands, 400, 140);
    }

    @Test
    void rangeFoldingKeepsTheMeaning() {
        List<Snippet> snippets = operations(signature ->
                signature.opcode().isComparison() || signature.opcode().isChecked());
        assertProves("RangeFolding", snippets, RangeFolding::run, 200, 160);
    }

    @Test
    void unsignedDivisionKeepsTheMeaning() {
        List<Snippet> snippets = new ArrayList<>();
        for (Type type : Signature.INTEGERS) {
            ValueRange all = ValueRange.of(type);
            for (Bounded dividend : boundedVariables(type, 0)) {
                for (long divisor : new long[] {1, 2, 8, 6, -2, all.max() / 2 + 1, all.min()}) {
                    for (Opcode opcode : List.of(Opcode.DIV, Opcode.REM)) {
                        snippets.add(new Snippet(
                                dividend.checks(), Term.binary(opcode, dividend.term(), Term.integer(type, divisor))));
                    }
                }
            }
        }
        assertProves("UnsignedDivision", snippets, UnsignedDivision::run, 80, 10);
    }

    private static void assertProves(
            String title, List<Snippet> snippets, Consumer<Function> pass, int sampleSize, int floor) {
        try (Prover prover = new Prover(Theory.Kind.INTEGERS, Theory.Kind.BIT_VECTORS)) {
            List<Rewrite> rewrites = Cases.sample(snippets, sampleSize).stream()
                    .map(snippet -> Rewrite.of(snippet, pass))
                    .filter(Rewrite::changesSomething)
                    .toList();
            prover.assertProves(title, rewrites, floor);
        }
    }

    /** The chosen operations on integers and booleans, with every combination of bounds for their operands. */
    private static List<Snippet> operations(Predicate<Signature> chosen) {
        List<Snippet> snippets = new ArrayList<>();
        for (Signature signature : Signature.over(List.of(BOOL, I32, I64))) {
            if (chosen.test(signature)) {
                List<List<Bounded>> choices = IntStream.range(
                                0, signature.operands().size())
                        .mapToObj(index -> operands(signature, index))
                        .toList();
                Cases.product(choices).forEach(operands -> snippets.add(apply(signature, operands)));
            }
        }
        return snippets;
    }

    private static Snippet apply(Signature signature, List<Bounded> operands) {
        return new Snippet(
                operands.stream().flatMap(operand -> operand.checks().stream()).toList(),
                new Term.Application(
                        signature.opcode(),
                        signature.result(),
                        operands.stream().map(Bounded::term).toList()));
    }

    private static List<Bounded> operands(Signature signature, int index) {
        Type type = signature.operands().get(index);
        if (signature.isShift() && index == 1) {
            return LongStream.of(0, 1, ((Primitive) type).bits() - 1)
                    .mapToObj(count -> new Bounded(Term.integer(type, count), List.of()))
                    .toList();
        }
        return type == BOOL
                ? List.of(new Bounded(new Term.Variable(BOOL, index), List.of()))
                : boundedVariables(type, index);
    }

    /** One variable, bounded in turn by each range from one edge value to another. */
    private static List<Bounded> boundedVariables(Type type, int index) {
        Term variable = new Term.Variable(type, index);
        ValueRange all = ValueRange.of(type);
        List<Long> edges = List.of(all.min(), -1L, 0L, 1L, 7L, all.max());
        return Cases.product(List.of(edges, edges))
                .filter(bounds -> bounds.get(0) <= bounds.get(1))
                .map(bounds -> new Bounded(
                        variable,
                        List.of(
                                Term.binary(Opcode.GE, variable, Term.integer(type, bounds.get(0))),
                                Term.binary(Opcode.LE, variable, Term.integer(type, bounds.get(1))))))
                .toList();
    }

    private static void checkResult(Function function) {
        Instruction result = (Instruction) function.entry().terminator().operand(0);
        ValueRange range = new RangeAnalysis(Dominators.of(function)).of(result);
        if (!range.equals(ValueRange.of(result.type()))) {
            addCheck(function, result, range);
        }
    }

    /** Checks those operands of the result that have a smaller range there than in the last comparison. */
    private static void checkNarrowedOperands(Function function) {
        RangeAnalysis ranges = new RangeAnalysis(Dominators.of(function));
        Instruction result = (Instruction) function.entry().terminator().operand(0);
        List<Instruction> checks = function.instructions().stream()
                .filter(each -> each.is(Opcode.CHECK))
                .toList();
        Instruction comparison = (Instruction) checks.get(checks.size() - 1).operand(0);
        for (int i = 0; i < result.operandCount(); i++) {
            if (!ranges.operand(result, i).equals(ranges.operand(comparison, i))) {
                addCheck(function, result.operand(i), ranges.operand(result, i));
            }
        }
    }

    private static void addCheck(Function function, Value value, ValueRange range) {
        Instruction terminator = function.entry().removeTerminator();
        Emitter emitter = new Emitter(function.entry(), function.span());
        Value wide = emitter.convert(value, I64);
        emitter.check(emitter.binary(Opcode.GE, wide, range.min()), Snippet.newMessage(function));
        emitter.check(emitter.binary(Opcode.LE, wide, range.max()), Snippet.newMessage(function));
        emitter.append(terminator);
    }
}

package etude.tools.generate.shrink;

import etude.tools.generate.GeneratorConfig;
import etude.tools.generate.Sample;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Rules;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Test-case reduction: makes a failing program as small as it can while it still fails.
 *
 * <p>The search is greedy. It goes through a table of {@link Reduction}s, large steps first, and through the places
 * where each applies. It adopts the first candidate that is smaller and still fails, and tries the same place again.
 * When a whole pass over the table adopts nothing, it gives the program canonical names, so that two failures with one
 * cause tend to end as the same text.
 *
 * <p>Asking whether a candidate fails starts a compiler, so the {@link Oracle} first filters out all the candidates
 * that it can. Candidates are trees of the model and not text, so the result is still valid, has defined behaviour and
 * terminates, and it comes with its own expected output.
 *
 * <p>Dropping shorter and shorter runs of statements is delta debugging: Zeller and Hildebrandt, "Simplifying and
 * Isolating Failure-Inducing Input", 2002. Many small transformations, repeated to a fixed point under a check of
 * validity, are the method of C-Reduce: Regehr and others, "Test-Case Reduction for C Compiler Bugs", PLDI 2012.
 */
public final class Shrinker {
    /** How often the predicate may be asked, unless the caller says otherwise. */
    static final int DEFAULT_BUDGET = 400;

    private static final List<Reduction> REDUCTIONS = List.of(
            Reduction.atEachFunction(MainReductions::onCall),
            Reduction.atEachFunction(DefinitionReductions::dropFunction),
            Reduction.atEachNode(
                    StatementReductions::dropRuns,
                    SubtreeReductions::value,
                    SubtreeReductions::part,
                    SubtreeReductions::printed),
            MainReductions::onResult,
            Reduction.atEachFunction(Inlining::inlineCalls),
            Reduction.atEachFunction(MainReductions::onBody),
            Reduction.atEachFunction(MainReductions::onPart),
            Reduction.atEachFunction(DefinitionReductions::dropParameter),
            DefinitionReductions::localizeGlobals,
            Reduction.atEachNode(
                    StatementReductions::flatten,
                    StatementReductions::inlineVariable,
                    StatementReductions::mergeAssignment),
            DetailReductions::together,
            Reduction.atEachNode(
                    DetailReductions::simpler, DetailReductions::simplerOperator, DetailReductions::exchanged));

    private final Rules rules;
    private final Oracle oracle;
    private EvaluatedProgram best;
    private Size bestSize;

    private Shrinker(Rules rules, Program program, Oracle oracle) {
        this.rules = rules;
        this.oracle = oracle;
        this.best = new EvaluatedProgram(program, rules);
        this.bestSize = Size.of(program);
    }

    /**
     * The smallest failing program that was found, which at worst is the given one. The same answers of the predicate
     * lead to the same result.
     *
     * @param program a program that {@link Sample#of} accepts under {@code config}, and whose sample fails
     * @param fails whether a sample fails in the same way. It is not asked twice about one text, nor about the original.
     */
    public static Program shrink(GeneratorConfig config, Program program, Predicate<Sample> fails) {
        return shrink(config, program, fails, DEFAULT_BUDGET);
    }

    /** Shrinks a program, and asks the predicate at most {@code budget} times. */
    public static Program shrink(GeneratorConfig config, Program program, Predicate<Sample> fails, int budget) {
        return new Shrinker(config.rules(), program, new Oracle(config, program, fails, budget)).search();
    }

    private Program search() {
        // Unused definitions are normally removed from each candidate. But a fault may need one, for example a function
        // header that is parsed wrongly.
        if (oracle.fails(DefinitionReductions.withoutUnreachable(best.program()))) {
            adopt(DefinitionReductions.withoutUnreachable(best.program()));
            reduceFully(DefinitionReductions::withoutUnreachable);
        }
        reduceFully(UnaryOperator.identity());
        Program renamed = CanonicalNames.canonical(best.program());
        return oracle.fails(renamed) ? renamed : best.program();
    }

    private void reduceFully(UnaryOperator<Program> tidy) {
        Size before;
        do {
            before = bestSize;
            REDUCTIONS.forEach(reduction -> apply(reduction, tidy));
        } while (bestSize.isLessThan(before));
    }

    private void apply(Reduction reduction, UnaryOperator<Program> tidy) {
        List<Reduction.Step> steps = reduction.steps(best);
        int next = 0;
        while (next < steps.size() && mayAsk()) {
            Optional<Program> better = steps.get(next)
                    .candidates()
                    .map(tidy)
                    .filter(this::isBetter)
                    .findFirst();
            if (better.isPresent()) {
                adopt(better.get());
                steps = reduction.steps(best);
            } else {
                next++;
            }
        }
    }

    private boolean isBetter(Program candidate) {
        return mayAsk() && Size.of(candidate).isLessThan(bestSize) && oracle.fails(candidate);
    }

    /** One call of the predicate is saved for the final renaming. */
    private boolean mayAsk() {
        return oracle.questionsLeft() > 1;
    }

    private void adopt(Program program) {
        best = new EvaluatedProgram(program, rules);
        bestSize = Size.of(program);
    }
}

package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to make a program smaller. A reduction only proposes candidates. They may be ill typed, may not terminate, or
 * may be no smaller, and the {@link Shrinker} discards those.
 */
interface Reduction {
    /** The places at which to try it, in the order in which to try them. */
    List<Step> steps(EvaluatedProgram evaluated);

    /** The candidates for one place, the largest change first. They are built lazily. */
    interface Step {
        Stream<Program> candidates();
    }

    /** Proposes replacements for one node. */
    interface OfNode {
        Stream<? extends Expr> replacements(Expr expr, EvaluatedProgram evaluated);
    }

    /** Proposes programs in which one function is simplified or removed. */
    interface OfFunction {
        Stream<Program> candidates(Function function, EvaluatedProgram evaluated);
    }

    /**
     * Tries all the reductions at a node before its descendants, so that no time is spent inside a subtree that can be
     * removed whole.
     */
    static Reduction atEachNode(OfNode... all) {
        List<OfNode> reductions = List.of(all);
        return evaluated -> Site.allIn(evaluated.program()).stream()
                .<Step>map(site -> () -> reductions.stream()
                        .flatMap(reduction -> reduction.replacements(site.expr(), evaluated))
                        .map(site.context()::with))
                .toList();
    }

    /** Tries a reduction at each function but {@code main}. */
    static Reduction atEachFunction(OfFunction reduction) {
        return evaluated -> evaluated.program().functions().stream()
                .filter(function -> !function.isMain())
                .<Step>map(function -> () -> reduction.candidates(function, evaluated))
                .toList();
    }
}

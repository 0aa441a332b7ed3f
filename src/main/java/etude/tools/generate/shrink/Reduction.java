package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import java.util.List;
import java.util.stream.Stream;

/**
 * One way to make a program smaller. A reduction only proposes: its candidates may be ill typed, endless or no smaller
 * at all, and the {@link Shrinker} sorts them out.
 */
interface Reduction {
    /** The places at which to try it, in the order in which to try them. */
    List<Step> steps(Specimen specimen);

    /** The candidates for one place, the boldest first. They are not built until their turn comes. */
    interface Step {
        Stream<Program> candidates();
    }

    /** Proposes what might stand in the place of one node. */
    interface OfNode {
        Stream<? extends Expr> replacements(Expr expr, Specimen specimen);
    }

    /** Proposes programs in which one function is simpler, or gone. */
    interface OfFunction {
        Stream<Program> candidates(Function function, Specimen specimen);
    }

    /**
     * Tries all the reductions at a node before any below it, so that no effort goes into a subtree that can go whole.
     */
    static Reduction atEachNode(OfNode... reductions) {
        return specimen -> Site.allIn(specimen.program()).stream()
                .<Step>map(site -> () -> Stream.of(reductions)
                        .flatMap(reduction -> reduction.replacements(site.expr(), specimen))
                        .map(site.context()::with))
                .toList();
    }

    /** Tries a reduction at each function but {@code main}. */
    static Reduction atEachFunction(OfFunction reduction) {
        return specimen -> specimen.program().functions().stream()
                .filter(function -> !function.isMain())
                .<Step>map(function -> () -> reduction.candidates(function, specimen))
                .toList();
    }
}

package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Rules;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Reductions that give {@code main} a new body, so that all the code that leads up to the fault is removed in one step.
 */
final class MainReductions {
    /** If a function is called many times, usually all of the calls fail or none does. */
    private static final int CALLS_TRIED = 2;

    private MainReductions() {}

    /** Reduces {@code main} to one call of the function, with the argument values that the call had. */
    static Stream<Program> onCall(Function function, EvaluatedProgram evaluated) {
        return calls(function, evaluated).map(call -> showing(List.of(call), evaluated));
    }

    /** Reduces {@code main} to the inlined body of one call, which also unrolls a recursion once. */
    static Stream<Program> onBody(Function function, EvaluatedProgram evaluated) {
        return calls(function, evaluated)
                .flatMap(call -> Inlining.bind(function.parameters(), call.children(), function.body()))
                .map(body -> showing(Block.itemsOf(body), evaluated));
    }

    /** Makes {@code main} print an intermediate value of a function, such as the condition that selects its result. */
    static Stream<Program> onPart(Function function, EvaluatedProgram evaluated) {
        return calls(function, evaluated)
                .flatMap(call -> SubtreeReductions.ofOtherTypes(function.body())
                        .flatMap(part -> Inlining.bind(function.parameters(), call.children(), part)))
                .map(part -> showing(Block.itemsOf(part), evaluated));
    }

    /**
     * If the result of {@code main} is printed, ends {@code main} early, either with no result or with a value that a
     * statement uses.
     */
    static List<Reduction.Step> onResult(EvaluatedProgram evaluated) {
        Function main = evaluated.program().main();
        if (!printsResult(evaluated)) {
            return List.of();
        }
        List<Expr> items = Block.itemsOf(main.body());
        return Lists.indices(items)
                .<Reduction.Step>map(index ->
                        () -> Stream.concat(Stream.of(Block.EMPTY), SubtreeReductions.ofOtherTypes(items.get(index)))
                                .map(end -> Lists.concat(items.subList(0, index), Block.itemsOf(end)))
                                .map(shorter -> TreeWalks.withMain(evaluated.program(), shorter)))
                .toList();
    }

    private static Stream<Expr> calls(Function function, EvaluatedProgram evaluated) {
        return evaluated
                .callsOf(function)
                .map(call -> call.withChildren(
                        call.children().stream().map(evaluated::folded).toList()))
                .distinct()
                .limit(CALLS_TRIED);
    }

    /** The program whose {@code main} runs some items and shows the value of the last, if it has one. */
    private static Program showing(List<Expr> items, EvaluatedProgram evaluated) {
        List<Expr> body = new ArrayList<>(items);
        if (new Block(items).type() != Basic.UNIT) {
            if (printsResult(evaluated)) {
                return TreeWalks.withMain(evaluated.program(), items);
            }
            body.add(TreeWalks.print(body.remove(body.size() - 1)));
        }
        Literal.simplest(evaluated.program().main().result()).ifPresent(body::add);
        return TreeWalks.withMain(evaluated.program(), body);
    }

    private static boolean printsResult(EvaluatedProgram evaluated) {
        return evaluated.program().main().result() != Basic.UNIT
                && !evaluated.rules().has(Rules.Trait.RESULT_IS_STATUS);
    }
}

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

/** Reductions that give {@code main} a new body, so that all that leads up to the fault goes in one step. */
final class MainReductions {
    /** A function with many calls mostly goes wrong in all of them or in none. */
    private static final int CALLS_TRIED = 2;

    private MainReductions() {}

    /** Lets {@code main} make one call, with the arguments that it had. */
    static Stream<Program> onCall(Function function, Specimen specimen) {
        return calls(function, specimen).map(call -> showing(List.of(call), specimen));
    }

    /** Lets {@code main} do the work of one call itself, which also unrolls a recursion once. */
    static Stream<Program> onBody(Function function, Specimen specimen) {
        return calls(function, specimen)
                .flatMap(call -> Inlining.bind(function.parameters(), call.children(), function.body()))
                .map(body -> showing(Block.itemsOf(body), specimen));
    }

    /** Lets {@code main} show a value that a function only looks at, such as the condition that picks its result. */
    static Stream<Program> onPart(Function function, Specimen specimen) {
        return calls(function, specimen)
                .flatMap(call -> SubtreeReductions.ofOtherTypes(function.body())
                        .flatMap(part -> Inlining.bind(function.parameters(), call.children(), part)))
                .map(part -> showing(Block.itemsOf(part), specimen));
    }

    /**
     * Where the result of {@code main} is printed, ends it early: with no result, or with a value that an item uses.
     */
    static List<Reduction.Step> onResult(Specimen specimen) {
        Function main = specimen.program().main();
        if (!printsResult(specimen)) {
            return List.of();
        }
        List<Expr> items = Block.itemsOf(main.body());
        return Lists.indices(items)
                .<Reduction.Step>map(index ->
                        () -> Stream.concat(Stream.of(Block.EMPTY), SubtreeReductions.ofOtherTypes(items.get(index)))
                                .map(end -> Lists.concat(items.subList(0, index), Block.itemsOf(end)))
                                .map(shorter -> TreeWalks.withMain(specimen.program(), shorter)))
                .toList();
    }

    private static Stream<Expr> calls(Function function, Specimen specimen) {
        return specimen.callsOf(function)
                .map(call -> call.withChildren(
                        call.children().stream().map(specimen::folded).toList()))
                .distinct()
                .limit(CALLS_TRIED);
    }

    /** The program whose {@code main} runs some items and shows the value of the last, if it has one. */
    private static Program showing(List<Expr> items, Specimen specimen) {
        List<Expr> body = new ArrayList<>(items);
        if (new Block(items).type() != Basic.UNIT) {
            if (printsResult(specimen)) {
                return TreeWalks.withMain(specimen.program(), items);
            }
            body.add(TreeWalks.print(body.remove(body.size() - 1)));
        }
        Literal.plainest(specimen.program().main().result()).ifPresent(body::add);
        return TreeWalks.withMain(specimen.program(), body);
    }

    private static boolean printsResult(Specimen specimen) {
        return specimen.program().main().result() != Basic.UNIT
                && !specimen.rules().has(Rules.Trait.RESULT_IS_STATUS);
    }
}

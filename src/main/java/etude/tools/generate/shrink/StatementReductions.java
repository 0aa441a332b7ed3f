package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** Reductions of the items of a block. */
final class StatementReductions {
    private StatementReductions() {}

    /** Drops a run of statements: all of them, then each half, each quarter, and so on down to pairs. */
    static Stream<Expr> dropRuns(Expr expr, EvaluatedProgram evaluated) {
        if (!(expr instanceof Block)) {
            return Stream.empty();
        }
        int count = expr.children().size() - (expr.type() == Basic.UNIT ? 0 : 1);
        return Stream.iterate(count, length -> length > 1, length -> (length + 1) / 2)
                .flatMap(length -> Stream.iterate(count, end -> end > 0, end -> end - length)
                        .map(end -> without(expr.children(), Math.max(0, end - length), end, evaluated)));
    }

    /**
     * A declaration that is still used is kept, with the value that it had. Otherwise few runs of statements could be
     * removed.
     */
    private static Expr without(List<Expr> items, int from, int to, EvaluatedProgram evaluated) {
        Set<String> needed = new Block(items.subList(to, items.size())).mentions();
        Deque<Expr> kept = new ArrayDeque<>();
        for (int i = to - 1; i >= from; i--) {
            if (items.get(i) instanceof Declare declaration && needed.contains(declaration.name())) {
                Expr initial = evaluated.folded(declaration.initial());
                needed.addAll(initial.mentions());
                kept.push(new Declare(declaration.name(), initial));
            }
        }
        return new Block(Lists.splice(items, from, to, List.copyOf(kept)));
    }

    /** Removes the braces of a block that is nested in another block. */
    static Stream<Expr> flatten(Expr expr, EvaluatedProgram evaluated) {
        List<Expr> items = itemsIfBlock(expr);
        return Lists.indices(items)
                .filter(index -> items.get(index) instanceof Block)
                .map(index -> new Block(
                        Lists.splice(items, index, index + 1, items.get(index).children())));
    }

    /** Merges a declaration with the assignment that follows it: {@code var x = a; x = b} becomes {@code var x = b}. */
    static Stream<Expr> mergeAssignment(Expr expr, EvaluatedProgram evaluated) {
        List<Expr> items = itemsIfBlock(expr);
        List<Expr> merged = new ArrayList<>();
        for (int i = 0; i + 1 < items.size(); i++) {
            Expr next = items.get(i + 1);
            if (items.get(i) instanceof Declare declaration
                    && next.is(Operator.ASSIGN)
                    && next.children().get(0).equals(declaration.variable())) {
                Expr value =
                        Inlining.substitute(next.children().get(1), Map.of(declaration.name(), declaration.initial()));
                merged.add(new Block(Lists.splice(items, i, i + 2, List.of(new Declare(declaration.name(), value)))));
            }
        }
        return merged.stream();
    }

    /** Drops a declaration or an assignment, and replaces each later use of the variable with its value. */
    static Stream<Expr> inlineVariable(Expr expr, EvaluatedProgram evaluated) {
        List<Expr> items = itemsIfBlock(expr);
        List<Expr> inlined = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Map<String, Expr> binding = bindingOf(items.get(i));
            if (!binding.isEmpty()) {
                Expr rest = Inlining.substitute(new Block(items.subList(i + 1, items.size())), binding);
                inlined.add(new Block(Lists.concat(items.subList(0, i), rest.children())));
            }
        }
        return inlined.stream();
    }

    private static Map<String, Expr> bindingOf(Expr item) {
        if (item.is(Operator.ASSIGN) && item.children().get(0) instanceof Variable variable) {
            return Map.of(variable.name(), item.children().get(1));
        }
        return item instanceof Declare declaration ? Map.of(declaration.name(), declaration.initial()) : Map.of();
    }

    private static List<Expr> itemsIfBlock(Expr expr) {
        return expr instanceof Block ? expr.children() : List.of();
    }
}

package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Operation;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The walks and rewrites that the reductions share. */
final class TreeWalks {
    private TreeWalks() {}

    /** Rewrites every node, children first. */
    static Expr rewrite(Expr expr, UnaryOperator<Expr> rule) {
        return rule.apply(rebuild(
                expr,
                expr.children().stream().map(child -> rewrite(child, rule)).toList()));
    }

    /** Rewrites every node of every function and of the initial value of every global. */
    static Program rewrite(Program program, UnaryOperator<Expr> rule) {
        return new Program(
                program.globals().stream()
                        .map(global -> new Declare(global.name(), rewrite(global.initial(), rule)))
                        .toList(),
                program.functions().stream()
                        .map(function -> function.withBody(rewrite(function.body(), rule)))
                        .toList());
    }

    /**
     * A copy of a node with new children. If an item of a block has become a block itself, it is merged into the outer
     * block unless its variables need their own scope, because k0 has no block statement.
     */
    static Expr rebuild(Expr parent, List<Expr> children) {
        if (!(parent instanceof Block)) {
            return parent.withChildren(children);
        }
        List<Expr> items = new ArrayList<>();
        for (int i = 0; i < children.size(); i++) {
            Expr child = children.get(i);
            boolean keepsBraces = parent.children().get(i) instanceof Block && !child.equals(Block.EMPTY);
            boolean dissolves = child instanceof Block && !keepsBraces && !hides(child, Lists.without(children, i));
            items.addAll(dissolves ? child.children() : List.of(child));
        }
        return new Block(items);
    }

    private static boolean hides(Expr block, List<Expr> neighbours) {
        Set<String> used = new Block(neighbours).mentions();
        return block.children().stream().anyMatch(item -> item instanceof Declare local && used.contains(local.name()));
    }

    static Program replace(Program program, Function old, Function replacement) {
        List<Function> functions = program.functions();
        return new Program(program.globals(), Lists.with(functions, functions.indexOf(old), replacement));
    }

    static Program remove(Program program, Function function) {
        List<Function> functions = program.functions();
        return new Program(program.globals(), Lists.without(functions, functions.indexOf(function)));
    }

    static Program withMain(Program program, List<Expr> items) {
        Function main = program.main();
        return replace(program, main, main.withBody(sequence(items)));
    }

    /** A block, unless one item can stand alone. */
    static Expr sequence(List<Expr> items) {
        return items.size() == 1 && !(items.get(0) instanceof Declare) ? items.get(0) : new Block(items);
    }

    static Expr print(Expr value) {
        return Operation.of(Operator.PRINT, Basic.UNIT, value);
    }

    static boolean isCallOf(Function function, Expr expr) {
        return expr instanceof Call call
                && call.name().equals(function.name())
                && call.signature().equals(function.signature());
    }

    /** The outermost descendants of a node that pass a test. */
    static Stream<Expr> nearest(Expr expr, Predicate<Expr> test) {
        return expr.children().stream().flatMap(child -> test.test(child) ? Stream.of(child) : nearest(child, test));
    }
}

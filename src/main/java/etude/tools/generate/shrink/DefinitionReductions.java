package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Reductions that take away functions, parameters and globals. */
final class DefinitionReductions {
    private DefinitionReductions() {}

    /** The program without the functions and globals that {@code main} cannot reach. */
    static Program withoutUnreachable(Program program) {
        Set<String> reached = new HashSet<>(Set.of(Function.MAIN));
        Deque<String> pending = new ArrayDeque<>(reached);
        while (!pending.isEmpty()) {
            String name = pending.pop();
            program.functions().stream()
                    .filter(function -> function.name().equals(name))
                    .flatMap(function -> function.body().mentions().stream())
                    .filter(reached::add)
                    .forEach(pending::push);
        }
        return new Program(
                program.globals().stream()
                        .filter(global -> reached.contains(global.name()))
                        .toList(),
                program.functions().stream()
                        .filter(function -> reached.contains(function.name()))
                        .toList());
    }

    /** Drops a function, and replaces each call with the value that it had. */
    static Stream<Program> dropFunction(Function function, EvaluatedProgram evaluated) {
        Program program = TreeWalks.remove(evaluated.program(), function);
        List<Function> functions = program.functions().stream()
                .map(caller -> caller.withBody(withoutCalls(caller.body(), function, evaluated)))
                .toList();
        return Stream.of(new Program(program.globals(), functions));
    }

    private static Expr withoutCalls(Expr expr, Function function, EvaluatedProgram evaluated) {
        if (TreeWalks.isCallOf(function, expr)) {
            return expr.type() == Basic.UNIT ? Block.EMPTY : evaluated.folded(expr);
        }
        return TreeWalks.rebuild(
                expr,
                expr.children().stream()
                        .map(child -> withoutCalls(child, function, evaluated))
                        .toList());
    }

    /** Drops a parameter and its arguments, and replaces its uses with the first value that it had. */
    static Stream<Program> dropParameter(Function function, EvaluatedProgram evaluated) {
        return Lists.indices(function.parameters()).flatMap(index -> {
            Variable parameter = function.parameters().get(index);
            Expr value = evaluated.folded(evaluated
                    .callsOf(function)
                    .map(call -> call.children().get(index))
                    .findFirst()
                    .orElse(parameter));
            return Inlining.bind(List.of(parameter), List.of(value), function.body())
                    .map(body -> new Function(function.name(), Lists.without(function.parameters(), index), body))
                    .map(narrower -> TreeWalks.replace(evaluated.program(), function, narrower))
                    .map(program -> dropArgument(program, function, index));
        });
    }

    private static Program dropArgument(Program program, Function function, int index) {
        return TreeWalks.rewrite(
                program,
                node -> TreeWalks.isCallOf(function, node)
                        ? node.withChildren(Lists.without(node.children(), index))
                        : node);
    }

    /** Drops a global, or makes it a variable of the one function that uses it. */
    static List<Reduction.Step> localizeGlobals(EvaluatedProgram evaluated) {
        return Lists.indices(evaluated.program().globals())
                .<Reduction.Step>map(index -> () -> localize(evaluated.program(), index))
                .toList();
    }

    private static Stream<Program> localize(Program program, int index) {
        Declare global = program.globals().get(index);
        Program rest = new Program(Lists.without(program.globals(), index), program.functions());
        Stream<Program> moved = program.functions().stream()
                .filter(function -> function.body().mentions().contains(global.name()))
                .map(user -> TreeWalks.replace(
                        rest,
                        user,
                        user.withBody(new Block(Lists.concat(List.of(global), Block.itemsOf(user.body()))))));
        return Stream.concat(Stream.of(rest), moved);
    }
}

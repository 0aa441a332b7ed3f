package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Operator;
import etude.tools.generate.model.Program;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Substitutes expressions for names. It does not try to preserve the meaning, for example by evaluating an argument
 * only once, because any acceptable program that still fails is useful.
 */
final class Inlining {
    private Inlining() {}

    /** Drops a function, and replaces each call with the function's body. */
    static Stream<Program> inlineCalls(Function function, EvaluatedProgram evaluated) {
        Program rest = TreeWalks.remove(evaluated.program(), function);
        return Stream.<Binding>of(Inlining::bySubstitution, Inlining::byDeclaration)
                .map(binding -> TreeWalks.rewrite(
                        rest,
                        node -> TreeWalks.isCallOf(function, node)
                                ? binding.bind(function.parameters(), node.children(), function.body())
                                : node))
                .flatMap(inlined -> Stream.of(inlined, hoist(inlined)));
    }

    /**
     * Moves statements out of an expression to just before it, for the languages in which an expression cannot contain
     * statements.
     */
    private static Program hoist(Program program) {
        List<Function> functions = program.functions().stream()
                .map(function -> function.withBody(TreeWalks.rewrite(
                        new Block(Block.itemsOf(function.body())), node -> node instanceof Block ? hoist(node) : node)))
                .toList();
        return new Program(program.globals(), functions);
    }

    private static Expr hoist(Expr block) {
        List<Expr> items = new ArrayList<>();
        for (Expr item : block.children()) {
            Expr rest = extractStatements(item, items);
            items.add(rest);
        }
        return new Block(items);
    }

    private static Expr extractStatements(Expr expr, List<Expr> statements) {
        List<Expr> children = expr.children();
        if (!(expr instanceof Block)) {
            return expr.withChildren(children.stream()
                    .map(child -> extractStatements(child, statements))
                    .toList());
        }
        if (expr.type() == Basic.UNIT) {
            return expr;
        }
        statements.addAll(children.subList(0, children.size() - 1));
        return children.get(children.size() - 1);
    }

    private interface Binding {
        Expr bind(List<Variable> variables, List<Expr> values, Expr body);
    }

    /**
     * Binds a body's variables to values in two ways. Substitution works in a language without local variables, and
     * declaration works when the body assigns to a variable.
     */
    static Stream<Expr> bind(List<Variable> variables, List<Expr> values, Expr body) {
        return Stream.of(bySubstitution(variables, values, body), byDeclaration(variables, values, body));
    }

    private static Expr bySubstitution(List<Variable> variables, List<Expr> values, Expr body) {
        Map<String, Expr> bindings = new HashMap<>();
        Lists.indices(variables).forEach(i -> bindings.put(variables.get(i).name(), values.get(i)));
        return TreeWalks.sequence(Block.itemsOf(substitute(body, bindings)));
    }

    private static Expr byDeclaration(List<Variable> variables, List<Expr> values, Expr body) {
        List<Declare> declarations = Lists.indices(variables)
                .map(i -> new Declare(variables.get(i).name(), values.get(i)))
                .toList();
        return new Block(Lists.concat(declarations, Block.itemsOf(body)));
    }

    /** Replaces the uses of some names, except where an inner declaration hides them. */
    static Expr substitute(Expr expr, Map<String, Expr> bindings) {
        if (expr instanceof Variable variable) {
            return bindings.getOrDefault(variable.name(), variable);
        }
        if (expr instanceof For loop) {
            return loop.withChildren(List.of(
                    substitute(loop.from(), bindings),
                    substitute(loop.to(), bindings),
                    substitute(loop.body(), hiding(loop.name(), bindings))));
        }
        List<Expr> children = new ArrayList<>();
        Map<String, Expr> visible = bindings;
        for (Expr child : expr.children()) {
            children.add(substitute(child, visible));
            if (expr instanceof Block && child instanceof Declare declaration) {
                visible = hiding(declaration.name(), visible);
            }
        }
        if (expr instanceof Call call && bindings.get(call.name()) instanceof Variable callee) {
            return new Call(callee.name(), children, call.type());
        }
        if (expr.is(Operator.DEREFERENCE) && children.get(0).is(Operator.ADDRESS)) {
            return children.get(0).children().get(0);
        }
        return expr.withChildren(children);
    }

    private static Map<String, Expr> hiding(String name, Map<String, Expr> bindings) {
        Map<String, Expr> visible = new HashMap<>(bindings);
        visible.remove(name);
        return visible;
    }
}

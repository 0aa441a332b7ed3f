package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Call;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.For;
import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Renames everything in the order of its declaration, so that programs with the same structure have the same text.
 * Within a function, equal names stay equal and different names stay different, which preserves shadowing and
 * overloading.
 */
final class CanonicalNames {
    private final Map<String, String> names;
    private int functions;
    private int variables;

    private CanonicalNames(Map<String, String> names, int variables) {
        this.names = new HashMap<>(names);
        this.variables = variables;
    }

    static Program canonical(Program program) {
        CanonicalNames outer = new CanonicalNames(Map.of(Function.MAIN, Function.MAIN), 0);
        program.functions().forEach(function -> outer.nameFunction(function.name()));
        List<Declare> globals = program.globals().stream()
                .map(global -> new Declare(outer.nameOf(global.name()), global.initial()))
                .toList();
        return new Program(
                globals,
                program.functions().stream()
                        .map(function -> new CanonicalNames(outer.names, outer.variables).rename(function))
                        .toList());
    }

    private Function rename(Function function) {
        List<Variable> parameters =
                function.parameters().stream().map(this::rename).toList();
        return new Function(nameOf(function.name()), parameters, rename(function.body()));
    }

    private Variable rename(Variable variable) {
        return new Variable(nameOf(variable.name()), variable.type());
    }

    private Expr rename(Expr expr) {
        Expr renamed = expr;
        if (expr instanceof Variable variable) {
            renamed = rename(variable);
        } else if (expr instanceof Call call) {
            renamed = new Call(nameOf(call.name()), call.children(), call.type());
        } else if (expr instanceof Declare declaration) {
            renamed = new Declare(nameOf(declaration.name()), declaration.initial());
        } else if (expr instanceof For loop) {
            renamed = new For(nameOf(loop.name()), loop.from(), loop.to(), loop.isInclusive(), loop.body());
        }
        return renamed.withChildren(expr.children().stream().map(this::rename).toList());
    }

    private void nameFunction(String old) {
        names.computeIfAbsent(old, unused -> nth("fgh", functions++));
    }

    /** The new name for an old one. A name that has not been seen yet belongs to a variable. */
    private String nameOf(String old) {
        return names.computeIfAbsent(old, unused -> nth("abcde", variables++));
    }

    /** The letters in order, and then again with 2, 3 and so on after them. */
    private static String nth(String letters, int index) {
        int round = index / letters.length();
        return letters.charAt(index % letters.length()) + (round == 0 ? "" : Integer.toString(round + 1));
    }
}

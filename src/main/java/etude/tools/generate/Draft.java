package etude.tools.generate;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Block;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Expr.Literal;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import etude.tools.generate.policy.Piece;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The random parts of a program so far.
 *
 * @param declarations the variables of {@code main}, and whatever else comes before the rounds
 * @param steps what each round does
 * @param last the integer that is computed after the rounds
 */
record Draft(List<Declare> globals, List<Function> functions, List<Expr> declarations, List<Expr> steps, Expr last) {
    static Draft of(Piece piece) {
        return new Draft(piece.globals(), piece.functions(), List.of(), piece.steps(), Literal.of(0));
    }

    /** Drafts that share no names, one after the other. */
    static Draft join(List<Draft> parts) {
        return new Draft(
                parts.stream().flatMap(part -> part.globals.stream()).toList(),
                parts.stream().flatMap(part -> part.functions.stream()).toList(),
                parts.stream().flatMap(part -> part.declarations.stream()).toList(),
                parts.stream().flatMap(part -> part.steps.stream()).toList(),
                Literal.of(0));
    }

    Draft with(List<Function> moreFunctions, List<Expr> moreSteps) {
        return new Draft(globals, concat(functions, moreFunctions), declarations, concat(steps, moreSteps), last);
    }

    Draft startingWith(List<Expr> statements) {
        return new Draft(globals, functions, concat(statements, declarations), steps, last);
    }

    Draft endingIn(Expr value) {
        return new Draft(globals, functions, declarations, steps, value);
    }

    /** The whole program, without the helper functions and the variables that it does not use. */
    Program assemble(Harness harness) {
        List<Function> own = concat(functions, harness.around(declarations, steps, last)).stream()
                .map(Draft::withoutUnusedVariables)
                .toList();
        Set<String> used = new HashSet<>();
        own.forEach(function -> used.addAll(function.body().mentions()));
        List<Function> helpers = harness.helpers().stream()
                .filter(helper -> used.contains(helper.name()))
                .toList();
        return new Program(
                globals.stream().filter(global -> used.contains(global.name())).toList(), concat(helpers, own));
    }

    private static Function withoutUnusedVariables(Function function) {
        if (!(function.body() instanceof Block body)) {
            return function;
        }
        Set<String> used = body.mentions();
        return function.withBody(new Block(body.children().stream()
                .filter(item -> !(item instanceof Declare declaration) || used.contains(declaration.name()))
                .toList()));
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}

package etude.tools.generate.shrink;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Function;
import etude.tools.generate.model.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A node, and the program around it. */
record Site(Expr expr, Context context) {
    /** A program with a hole in it. */
    interface Context {
        Program with(Expr filling);
    }

    /**
     * Every node of a program, parents first. It starts at {@code main}, because removing code there also removes the
     * functions that it calls.
     */
    static List<Site> allIn(Program program) {
        List<Function> functions = new ArrayList<>(program.functions());
        Collections.reverse(functions);
        functions.sort(Comparator.comparing(function -> !function.isMain()));
        List<Site> sites = new ArrayList<>();
        for (Function function : functions) {
            new Site(function.body(), body -> TreeWalks.replace(program, function, function.withBody(body)))
                    .addTo(sites);
        }
        for (int i = 0; i < program.globals().size(); i++) {
            int index = i;
            Declare global = program.globals().get(i);
            Context context = initial -> new Program(
                    Lists.with(program.globals(), index, new Declare(global.name(), initial)), program.functions());
            new Site(global.initial(), context).addTo(sites);
        }
        return sites;
    }

    private void addTo(List<Site> sites) {
        sites.add(this);
        for (int i = 0; i < expr.children().size(); i++) {
            int index = i;
            new Site(expr.children().get(i), child -> context.with(withChild(index, child))).addTo(sites);
        }
    }

    private Expr withChild(int index, Expr child) {
        return TreeWalks.rebuild(expr, Lists.with(expr.children(), index, child));
    }
}

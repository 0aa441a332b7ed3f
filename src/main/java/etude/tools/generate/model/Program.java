package etude.tools.generate.model;

import etude.tools.generate.model.Expr.Declare;
import java.util.ArrayList;
import java.util.List;

/** A whole program. Its globals are initialised in order, and then {@link Function#MAIN} runs. */
public record Program(List<Declare> globals, List<Function> functions) {
    public Program {
        globals = List.copyOf(globals);
        functions = List.copyOf(functions);
    }

    /** The function that runs first. A program without one is unacceptable. */
    public Function main() {
        return functions.stream()
                .filter(Function::isMain)
                .findFirst()
                .orElseThrow(() -> new UnacceptableException("there is no main"));
    }

    /** The command-line arguments that the program reads, in order. Equal ones are passed only once. */
    public List<Expr> arguments() {
        return main().body().nodes().stream()
                .filter(node -> node.is(Operator.ARGUMENT))
                .distinct()
                .toList();
    }

    /** Every node of the globals and the functions. */
    public List<Expr> nodes() {
        List<Expr> nodes = new ArrayList<>();
        globals.forEach(global -> nodes.addAll(global.nodes()));
        functions.forEach(function -> nodes.addAll(function.body().nodes()));
        return nodes;
    }
}

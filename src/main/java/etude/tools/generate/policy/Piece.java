package etude.tools.generate.policy;

import etude.tools.generate.model.Expr;
import etude.tools.generate.model.Expr.Declare;
import etude.tools.generate.model.Function;
import java.util.List;

/**
 * A part of a stress program that runs on its own. It uses no variable or function of another piece.
 *
 * @param functions its functions, each after those that it calls
 * @param steps the statements that {@code main} runs in each of its three rounds. They call the functions and print the
 *     results. In Klein and in simple, every step is a print, which simple adds to its checksum.
 * @param endings integer expressions that are meant to end in a run-time error. The program may evaluate one before or
 *     after the rounds, where the variables that the steps declare are not visible.
 */
public record Piece(List<Declare> globals, List<Function> functions, List<Expr> steps, List<Expr> endings) {
    public Piece {
        globals = List.copyOf(globals);
        functions = List.copyOf(functions);
        steps = List.copyOf(steps);
        endings = List.copyOf(endings);
    }

    /** A piece without globals and without endings. */
    public Piece(List<Function> functions, List<Expr> steps) {
        this(List.of(), functions, steps, List.of());
    }
}

package etude.codegen.regalloc;

import static java.util.Objects.requireNonNull;

import etude.codegen.machine.Location;
import etude.codegen.machine.Move;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/**
 * Sequentializes a parallel move: orders moves that are meant to happen at once, so that none overwrites what another
 * has yet to read.
 *
 * <p>A move is safe when no other reads its target. When none is safe, only cycles are left, and saving one value in a
 * scratch location breaks a cycle. This solves the swap problem of SSA destruction. Rideau, Serpette and Leroy,
 * "Tilting at Windmills with Coq", 2008.
 */
public final class ParallelMove {
    /** The moves not yet made, by their targets. */
    private final Map<Location, Move> pending = new LinkedHashMap<>();

    /** How many pending moves read each location. */
    private final Map<Location, Integer> readers = new HashMap<>();

    private final ArrayList<Move> sequence = new ArrayList<>();

    private ParallelMove(List<Move> moves) {
        for (Move move : moves) {
            if (!move.from().equals(move.to())) {
                pending.put(move.to(), move);
                readers.put(move.from(), readers.getOrDefault(move.from(), 0) + 1);
            }
        }
    }

    /**
     * Puts moves with distinct targets into an order.
     *
     * @param scratch gives a location that none of the moves mentions; it is asked only if there is a cycle
     */
    public static List<Move> sequence(List<Move> moves, Supplier<Location> scratch) {
        ParallelMove parallel = new ParallelMove(moves);
        for (Move move : moves) {
            parallel.drain(move.to());
        }
        for (Move move : moves) {
            if (parallel.pending.containsKey(move.to())) {
                parallel.breakCycle(move, scratch.get());
            }
        }
        return parallel.sequence;
    }

    /** Makes the move into a location if it is safe, then the move into that move's source, and so on. */
    private void drain(Location first) {
        Location target = first;
        while (readers.getOrDefault(target, 0) == 0 && pending.containsKey(target)) {
            Move move = take(target);
            sequence.add(move);
            target = move.from();
        }
    }

    private void breakCycle(Move move, Location scratch) {
        take(move.to());
        sequence.add(new Move(move.from(), scratch, move.type()));
        drain(move.from());
        sequence.add(new Move(scratch, move.to(), move.type()));
    }

    private Move take(Location target) {
        Move move = requireNonNull(pending.remove(target));
        readers.put(move.from(), requireNonNull(readers.get(move.from())) - 1);
        return move;
    }
}

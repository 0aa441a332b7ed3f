package etude.ir.build;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Local;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.DominanceFrontiers;
import etude.ir.analysis.Dominators;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * Construction of static single assignment (SSA) form: turns reads and writes of variables into SSA values, and places the phi functions, which here are
 * block parameters. Cytron and others, "Efficiently Computing Static Single
 * Assignment Form and the Control Dependence Graph", 1991.
 *
 * <p>Within a block it happens on the fly: a write notes its value and a read finds it. A read of what flows into the
 * block gets a placeholder, until the graph is {@link #complete complete}. The value is then that of the nearest
 * dominator that writes the variable or where different writes meet. Such a join gets a parameter only when a read
 * asks for it, so none is dead.
 */
public final class SsaVariables {
    private final List<Variable> awaited = new ArrayList<>();

    public void write(Block block, Variable variable, Value value) {
        variable.written.put(block, value);
    }

    /** The variable's value at the point that the block has been written to. It is zero if no write reaches there. */
    public Value read(Block block, Variable variable) {
        Value value = variable.written.get(block);
        if (value != null) {
            return Local.resolve(value);
        }
        if (variable.awaited.isEmpty()) {
            awaited.add(variable);
        }
        return variable.awaited.computeIfAbsent(
                block, key -> new Parameter(block.function(), variable.type(), variable.name()));
    }

    /** Replaces the placeholders, once the function has all its blocks and edges, and tidies it. */
    public void complete(Function function) {
        if (!awaited.isEmpty()) {
            Dominators dominators = Dominators.of(function);
            DominanceFrontiers frontiers = new DominanceFrontiers(dominators);
            awaited.forEach(variable -> new Renaming(variable, dominators, frontiers).run());
        }
        Tidy.up(function);
    }

    private static final class Renaming {
        private final Variable variable;
        private final Dominators dominators;
        private final Set<Block> joins;
        private final Map<Block, Parameter> parameters = new HashMap<>();
        private final Deque<Block> lackingArguments = new ArrayDeque<>();

        /** From each place in preorder of the dominator tree onward, the nearest write or join above it. */
        private final TreeMap<Integer, Block> nearest = new TreeMap<>();

        Renaming(Variable variable, Dominators dominators, DominanceFrontiers frontiers) {
            this.variable = variable;
            this.dominators = dominators;
            List<Block> definitions = new ArrayList<>(variable.written.keySet());
            definitions.removeIf(block -> !dominators.flow().isReachable(block));
            joins = frontiers.iterated(definitions);
            definitions.addAll(joins);
            definitions.sort(Comparator.comparingInt(dominators::subtreeStart));
            nearest.put(0, dominators.flow().function().entry());
            for (Block block : definitions) {
                nearest.put(dominators.subtreeEnd(block), nearestAt(dominators.subtreeEnd(block)));
                nearest.put(dominators.subtreeStart(block), block);
            }
        }

        private Block nearestAt(int place) {
            return requireNonNull(nearest.floorEntry(place)).getValue();
        }

        void run() {
            variable.awaited.forEach((block, placeholder) -> {
                if (dominators.flow().isReachable(block)) {
                    placeholder.replaceWith(atStart(block));
                }
            });
            while (!lackingArguments.isEmpty()) {
                for (ControlFlow.Incoming incoming : dominators.flow().incoming(lackingArguments.pop())) {
                    incoming.edge().addArgument(atEnd(incoming.source()));
                }
            }
        }

        private Value atStart(Block block) {
            if (joins.contains(block)) {
                return parameters.computeIfAbsent(block, this::addParameter);
            }
            Block dominator = dominators.immediateDominator(block);
            return dominator.equals(block) ? Constant.zero(variable.type()) : atEnd(dominator);
        }

        private Value atEnd(Block block) {
            Block definition = nearestAt(dominators.subtreeStart(block));
            Value written = variable.written.get(definition);
            return written != null ? written : atStart(definition);
        }

        private Parameter addParameter(Block join) {
            lackingArguments.push(join);
            return join.addParameter(variable.type(), variable.name());
        }
    }
}

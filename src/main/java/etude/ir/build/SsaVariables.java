package etude.ir.build;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Local;
import etude.ir.Parameter;
import etude.ir.Value;
import etude.ir.analysis.ControlFlow;
import etude.ir.analysis.DominanceFrontiers;
import etude.ir.analysis.Dominators;
import etude.ir.build.VariableArrays.Access;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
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
 *
 * <p>SSA form can be quadratic in the size of the program. If each of n arms assigns another variable, their join has n
 * parameters, and each of its n edges has an argument for all of them. So {@link #completeWithinBudget} limits the joins
 * and arguments, and leaves the variables that exceed the limit in memory.
 */
public final class SsaVariables {
    /** The joins and arguments that a variable may have for each block that reads it and each block that writes it. */
    private static final int BUDGET_PER_ACCESS = 16;

    /** How many more a function's variables may have together, beside one for each of its instructions. */
    private static final int SHARED_BUDGET = 20_000;

    private final List<Variable> awaited = new ArrayList<>();
    private final List<Access> accesses = new ArrayList<>();

    public void write(Block block, Variable variable, Value value) {
        variable.written.put(block, value);
        accesses.add(new Access(block, block.instructions().size(), variable, value, true));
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
        Parameter placeholder = variable.awaited.get(block);
        if (placeholder == null) {
            placeholder = new Parameter(block.function(), variable.type(), variable.name());
            variable.awaited.put(block, placeholder);
            accesses.add(new Access(block, block.instructions().size(), variable, placeholder, false));
        }
        return placeholder;
    }

    /** Replaces the placeholders, once the function has all its blocks and edges, and tidies it. */
    public void complete(Function function) {
        complete(function, Long.MAX_VALUE / 2);
    }

    /**
     * Like {@link #complete}, but the result is linear in the size of the function. Each read and write must have been made
     * when its block ended at the place of that access, since a load or a store may be put there.
     */
    public void completeWithinBudget(Function function) {
        complete(function, SHARED_BUDGET + function.size());
    }

    private void complete(Function function, long sharedBudget) {
        if (!awaited.isEmpty()) {
            List<Variable> tooCostly = rename(Dominators.of(function), sharedBudget);
            if (!tooCostly.isEmpty()) {
                VariableArrays.demote(function, tooCostly, accesses);
            }
        }
        Tidy.up(function);
    }

    /** Renames the variables that the budget allows, and returns the others. A vain attempt is paid for too. */
    private List<Variable> rename(Dominators dominators, long sharedBudget) {
        DominanceFrontiers frontiers = new DominanceFrontiers(dominators);
        List<Variable> tooCostly = new ArrayList<>();
        long shared = sharedBudget;
        for (Variable variable : awaited) {
            long own = (long) BUDGET_PER_ACCESS * (variable.written.size() + variable.awaited.size());
            Renaming renaming = new Renaming(variable, dominators, frontiers, own + shared);
            if (renaming.plan()) {
                renaming.apply();
            } else {
                tooCostly.add(variable);
            }
            shared = Math.max(0, Math.min(shared, renaming.budget));
        }
        return tooCostly;
    }

    private static final class Renaming {
        private record Argument(Edge edge, Value value) {}

        private final Variable variable;
        private final Dominators dominators;
        private final Set<Block> joins;
        private final Deque<Block> lackingArguments = new ArrayDeque<>();

        /** From each place in preorder of the dominator tree onward, the nearest write or join above it. */
        private final TreeMap<Integer, Block> nearest = new TreeMap<>();

        // The planned changes to the function.
        private final Map<Parameter, Value> replacements = new LinkedHashMap<>();
        private final Map<Block, Parameter> parameters = new HashMap<>();
        private final List<Argument> arguments = new ArrayList<>();

        /** How many more joins and arguments are allowed. */
        private long budget;

        Renaming(Variable variable, Dominators dominators, DominanceFrontiers frontiers, long budget) {
            this.variable = variable;
            this.dominators = dominators;
            List<Block> definitions = new ArrayList<>(variable.written.keySet());
            definitions.removeIf(block -> !dominators.flow().isReachable(block));
            joins = frontiers.iterated(definitions, budget);
            this.budget = budget - joins.size();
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

        /** Finds the parameters and their arguments, but changes nothing. Returns whether they are within the budget. */
        boolean plan() {
            variable.awaited.forEach((block, placeholder) -> {
                if (dominators.flow().isReachable(block)) {
                    replacements.put(placeholder, atStart(block));
                }
            });
            while (budget >= 0 && !lackingArguments.isEmpty()) {
                for (ControlFlow.Incoming incoming : dominators.flow().incoming(lackingArguments.pop())) {
                    arguments.add(new Argument(incoming.edge(), atEnd(incoming.source())));
                }
            }
            return budget >= 0;
        }

        void apply() {
            replacements.forEach(Parameter::replaceWith);
            for (Map.Entry<Block, Parameter> join : parameters.entrySet()) {
                join.getKey().parameters().add(join.getValue());
            }
            for (Argument argument : arguments) {
                argument.edge().addArgument(argument.value());
            }
        }

        private Value atStart(Block block) {
            if (joins.contains(block)) {
                return parameters.computeIfAbsent(block, this::newParameter);
            }
            Block dominator = dominators.immediateDominator(block);
            return dominator.equals(block) ? Constant.zero(variable.type()) : atEnd(dominator);
        }

        private Value atEnd(Block block) {
            Block definition = nearestAt(dominators.subtreeStart(block));
            Value written = variable.written.get(definition);
            return written != null ? written : atStart(definition);
        }

        private Parameter newParameter(Block join) {
            lackingArguments.push(join);
            budget -= dominators.flow().incoming(join).size();
            return new Parameter(join.function(), variable.type(), variable.name());
        }
    }
}

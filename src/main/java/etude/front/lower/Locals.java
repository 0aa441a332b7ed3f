package etude.front.lower;

import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.ir.build.Variable;
import java.util.HashMap;
import java.util.Map;

/** The local variables and parameters of one function that are not stored in memory. They become SSA values. */
public final class Locals {
    private final Builder code;
    private final Map<Binding<?>, Value> neverAssigned = new HashMap<>();
    private final Map<Binding<?>, Variable> variables = new HashMap<>();

    Locals(Builder code) {
        this.code = code;
    }

    public void declare(Binding<?> binding, Value initialValue) {
        Variable variable = new Variable(binding.name(), initialValue.type());
        variables.put(binding, variable);
        code.write(variable, initialValue);
        if (!binding.isAssigned()) {
            // A variable that is never assigned keeps its initial value, so a use need not search the predecessor
            // blocks for its definition.
            neverAssigned.put(binding, initialValue);
        }
    }

    public Value read(Binding<?> binding) {
        Value value = neverAssigned.get(binding);
        return value != null ? value : code.read(requireNonNull(variables.get(binding)));
    }

    /** The checker must have recorded an {@linkplain Binding#assignedAt assignment} to the binding. */
    public void write(Binding<?> binding, Value value) {
        code.write(requireNonNull(variables.get(binding)), value);
    }
}

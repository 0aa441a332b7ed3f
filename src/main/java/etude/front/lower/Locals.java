package etude.front.lower;

import static java.util.Objects.requireNonNull;

import etude.front.check.Binding;
import etude.ir.Value;
import etude.ir.build.Builder;
import etude.ir.build.Variable;
import java.util.HashMap;
import java.util.Map;

/** The variables and parameters of one function that need no place in memory. They become SSA values. */
public final class Locals {
    private final Builder code;
    private final Map<Binding<?>, Value> fixedValues = new HashMap<>();
    private final Map<Binding<?>, Variable> variables = new HashMap<>();

    Locals(Builder code) {
        this.code = code;
    }

    public void declare(Binding<?> binding, Value first) {
        Variable variable = new Variable(binding.name(), first.type());
        variables.put(binding, variable);
        code.write(variable, first);
        if (!binding.isAssigned()) {
            // Its one value is good wherever it is in scope, which spares each use a search through the blocks.
            fixedValues.put(binding, first);
        }
    }

    public Value read(Binding<?> binding) {
        Value fixed = fixedValues.get(binding);
        return fixed != null ? fixed : code.read(requireNonNull(variables.get(binding)));
    }

    /** Needs a binding that the checker has seen {@linkplain Binding#assignedAt assigned}. */
    public void write(Binding<?> binding, Value value) {
        code.write(requireNonNull(variables.get(binding)), value);
    }
}

package etude.tools.generate;

import etude.tools.generate.model.Expr.Variable;
import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The variables and functions that the generated code may use in one scope. */
final class GenerationScope {
    /**
     * A function that may be called.
     *
     * @param recursionDepth 0 for a function that is not recursive. Otherwise its first argument sets the depth of the
     *     recursion, and should be about this large.
     */
    record Callee(String name, Type.Signature signature, int recursionDepth) {}

    private final String suffix;

    /** The visible variables. An inner variable replaces an outer one of the same name. */
    private final List<Variable> variables = new ArrayList<>();

    private final Set<Variable> constants = new HashSet<>();
    private final Set<String> ownNames = new HashSet<>();

    final List<Callee> callees = new ArrayList<>();

    /** Variables that are reserved for counting a loop's iterations, where a loop cannot declare its own. */
    final List<Variable> counters = new ArrayList<>();

    /** Variables that are known not to be null. */
    final List<Variable> tested = new ArrayList<>();

    /** The type that a {@code return} takes, if one may stand here. */
    Optional<Type> result = Optional.empty();

    boolean isInLoop;

    /** An empty scope, whose fresh names end in a suffix. */
    GenerationScope(String suffix) {
        this.suffix = suffix;
    }

    /** A nested scope. Changes to it do not affect this one. */
    GenerationScope inner() {
        return inner(suffix);
    }

    /** The scope of a function. No other section sees its names, so they need no suffix. */
    GenerationScope function() {
        return inner("");
    }

    private GenerationScope inner(String innerSuffix) {
        GenerationScope inner = new GenerationScope(innerSuffix);
        inner.variables.addAll(variables);
        inner.constants.addAll(constants);
        inner.callees.addAll(callees);
        inner.counters.addAll(counters);
        inner.tested.addAll(tested);
        inner.result = result;
        inner.isInLoop = isInLoop;
        return inner;
    }

    Variable declare(Variable variable) {
        variables.removeIf(outer -> outer.name().equals(variable.name()));
        variables.add(variable);
        ownNames.add(variable.name());
        return variable;
    }

    /** Reserves a name for something other than a variable. */
    void reserve(String name) {
        ownNames.add(name);
    }

    /** Prevents random code from assigning to a variable or shadowing it. */
    Variable protect(Variable variable) {
        constants.add(variable);
        return variable;
    }

    List<Variable> variables(Predicate<Type> test) {
        List<Variable> matching = new ArrayList<>();
        for (Variable variable : variables) {
            if (test.test(variable.type())) {
                matching.add(variable);
            }
        }
        return matching;
    }

    List<Variable> variables(Type type) {
        return variables(type::equals);
    }

    List<Variable> assignable(Predicate<Type> test) {
        return variables(test).stream()
                .filter(variable -> !constants.contains(variable))
                .toList();
    }

    /** The variables of outer scopes that a declaration here may shadow. */
    List<Variable> hideable() {
        return assignable(Basic.class::isInstance).stream()
                .filter(variable -> !ownNames.contains(variable.name()))
                .toList();
    }

    /** The variables that this scope itself declares. */
    List<Variable> own() {
        return variables.stream()
                .filter(variable -> ownNames.contains(variable.name()))
                .toList();
    }

    /** The first of the names that is free, with a number after it once they are used up. */
    String freshName(List<String> names) {
        Set<String> taken = new HashSet<>(ownNames);
        variables.forEach(variable -> taken.add(variable.name()));
        counters.forEach(counter -> taken.add(counter.name()));

        for (int i = 0; ; i++) {
            String name = names.get(i % names.size()) + (i < names.size() ? "" : i / names.size() + 1) + suffix;
            if (!taken.contains(name)) {
                return name;
            }
        }
    }
}

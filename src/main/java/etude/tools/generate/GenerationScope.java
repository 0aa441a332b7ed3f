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

/** What the code that is generated for one scope may use. */
final class GenerationScope {
    /**
     * A function that may be called.
     *
     * @param turns if it is not 0, the function recurses as often as its first argument says, which should be about this
     */
    record Callee(String name, Type.Signature signature, int turns) {}

    /** Each name means one variable: the innermost. */
    private final List<Variable> variables = new ArrayList<>();

    private final Set<Variable> constants = new HashSet<>();
    private final Set<String> ownNames = new HashSet<>();

    final List<Callee> callees = new ArrayList<>();

    /** Variables that are set aside to count a loop's turns, where a loop cannot declare its own. */
    final List<Variable> counters = new ArrayList<>();

    /** Variables that are known not to be null. */
    final List<Variable> tested = new ArrayList<>();

    /** The type that a {@code return} takes, if one may stand here. */
    Optional<Type> result = Optional.empty();

    boolean isInLoop;

    /** A nested scope. Nothing that is done to it shows in this one. */
    GenerationScope inner() {
        GenerationScope inner = new GenerationScope();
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

    /** Takes a name for something other than a variable. */
    void reserve(String name) {
        ownNames.add(name);
    }

    /** Keeps random code from assigning to a variable or hiding it. */
    Variable protect(Variable variable) {
        constants.add(variable);
        return variable;
    }

    List<Variable> variables(Predicate<Type> test) {
        return variables.stream().filter(variable -> test.test(variable.type())).toList();
    }

    List<Variable> variables(Type type) {
        return variables(type::equals);
    }

    List<Variable> assignable(Predicate<Type> test) {
        return variables(test).stream()
                .filter(variable -> !constants.contains(variable))
                .toList();
    }

    /** The variables of outer scopes that a declaration here may hide. */
    List<Variable> hideable() {
        return assignable(Basic.class::isInstance).stream()
                .filter(variable -> !ownNames.contains(variable.name()))
                .toList();
    }

    /** The variables that this very scope declares. */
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
            String name = names.get(i % names.size()) + (i < names.size() ? "" : i / names.size() + 1);
            if (!taken.contains(name)) {
                return name;
            }
        }
    }
}

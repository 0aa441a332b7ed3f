package etude.lang.hy;

import static java.util.Objects.requireNonNull;

import etude.syntax.Binding;
import etude.syntax.Identifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** What the checker has found out about a tree and lowering needs to know. The tree itself never changes. */
final class Annotations {
    private final List<Binding<HyType>> bindings = new ArrayList<>();
    private final IdentityHashMap<Identifier, Binding<HyType>> meanings = new IdentityHashMap<>();
    private final IdentityHashMap<Expr.Block, HyType> bodyTypes = new IdentityHashMap<>();
    private final Set<Binding<HyType>> assigned = new HashSet<>();
    private final Set<Binding<HyType>> addressTaken = new HashSet<>();

    /** Every name that the program declares, and the built-ins. */
    List<Binding<HyType>> bindings() {
        return bindings;
    }

    /** What a name means where it is declared or used. */
    Binding<HyType> meaning(Identifier name) {
        return requireNonNull(meanings.get(name));
    }

    void setMeaning(Identifier name, Binding<HyType> binding) {
        meanings.put(name, binding);
    }

    /** The type of a function's body, or of the program's sequence. */
    HyType bodyType(Expr.Block body) {
        return requireNonNull(bodyTypes.get(body));
    }

    void setBodyType(Expr.Block body, HyType type) {
        bodyTypes.put(body, type);
    }

    boolean isAssigned(Binding<HyType> variable) {
        return assigned.contains(variable);
    }

    void assign(Binding<HyType> variable) {
        assigned.add(variable);
    }

    boolean isAddressTaken(Binding<HyType> variable) {
        return addressTaken.contains(variable);
    }

    void takeAddress(Binding<HyType> variable) {
        addressTaken.add(variable);
    }
}

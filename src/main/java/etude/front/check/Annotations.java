package etude.front.check;

import static java.util.Objects.requireNonNull;

import etude.front.tree.Identifier;
import etude.front.tree.Node;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * What a checker has found out about a tree, and lowering and the tools need to know. The tree itself never changes.
 *
 * @param <T> the types of the language
 */
public final class Annotations<T> {
    private final List<Binding<T>> bindings = new ArrayList<>();
    private final IdentityHashMap<Identifier, Binding<T>> meanings = new IdentityHashMap<>();
    private final IdentityHashMap<Node, T> types = new IdentityHashMap<>();
    private final Set<Binding<T>> addressTaken = new HashSet<>();

    /** Every name that the program declares, and the built-ins. */
    public List<Binding<T>> bindings() {
        return Collections.unmodifiableList(bindings);
    }

    /** Takes over the names of one name space, once the checker is done with it. */
    public void addBindings(Scopes<T> scopes) {
        bindings.addAll(scopes.everDeclared());
    }

    /** What a name means where it is declared or used. */
    public Binding<T> meaning(Identifier name) {
        return requireNonNull(meanings.get(name));
    }

    public void setMeaning(Identifier name, Binding<T> binding) {
        meanings.put(name, binding);
    }

    public T type(Node expression) {
        return requireNonNull(types.get(expression));
    }

    public void setType(Node expression, T type) {
        types.put(expression, type);
    }

    /** The type of a node as the language writes it; empty if it has none. */
    public String typeText(Node node) {
        T type = types.get(node);
        return type == null ? "" : type.toString();
    }

    /** Whether a pointer or a reference may reach a variable, so that it has to live in memory. Of a
     * function: whether it is used as a value. */
    public boolean isAddressTaken(Binding<T> variable) {
        return addressTaken.contains(variable);
    }

    public void takeAddress(Binding<T> variable) {
        addressTaken.add(variable);
    }
}

package etude.front.k0.check;

import etude.front.check.Binding;
import java.util.List;

/** A function that can be called: either one that the program declares or a built-in one. */
public sealed interface Callee {
    K0Type.Signature signature();

    record Declared(Binding<K0Type> function, K0Type.Signature signature) implements Callee {}

    record BuiltIn(Intrinsic intrinsic, K0Type.Signature signature) implements Callee {}

    default List<K0Type> parameters() {
        return signature().parameters();
    }
}

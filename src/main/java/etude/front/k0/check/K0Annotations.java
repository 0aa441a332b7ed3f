package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.check.Scopes;
import etude.front.k0.syntax.Expr;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Annotations} of a tree, together with the other results of k0's checker. */
public final class K0Annotations {
    private final Annotations<K0Type> annotations = new Annotations<>();
    private final Map<Binding<K0Type>, VariableKind> kinds = new HashMap<>();
    private final Map<Binding<K0Type>, Span> keywords = new HashMap<>();
    private final IdentityHashMap<Expr, ResolvedCall> resolvedCalls = new IdentityHashMap<>();
    private @Nullable Binding<K0Type> main;

    K0Annotations() {}

    public Annotations<K0Type> annotations() {
        return annotations;
    }

    /**
     * The type of an expression after smart casts and coercion. So a literal that is used as a byte has the type
     * {@code Byte}.
     */
    public K0Type type(Expr expr) {
        return annotations.type(expr.bare());
    }

    void setType(Expr expr, K0Type type) {
        annotations.setType(expr.bare(), type);
    }

    public Binding<K0Type> meaning(Identifier name) {
        return annotations.meaning(name);
    }

    void setMeaning(Identifier name, Binding<K0Type> binding) {
        annotations.setMeaning(name, binding);
    }

    void addBindings(Scopes<K0Type> scopes) {
        annotations.addBindings(scopes);
    }

    public VariableKind kind(Binding<K0Type> variable) {
        return requireNonNull(kinds.get(variable));
    }

    void setKind(Binding<K0Type> variable, VariableKind kind) {
        kinds.put(variable, kind);
    }

    /** The {@code val} or {@code var} that declares a variable. */
    Span keyword(Binding<K0Type> variable) {
        return requireNonNull(keywords.get(variable));
    }

    void setKeyword(Binding<K0Type> variable, Span keyword) {
        keywords.put(variable, keyword);
    }

    /** Whether one of the branches is always taken. The subject must already be checked. */
    public boolean isExhaustive(Expr.Choice choice) {
        Expr subject = choice.subject();
        return choice.otherwise() != null
                || (subject != null
                        && type(subject).isAssignableTo(BOOLEAN)
                        && choice.hasTest(true)
                        && choice.hasTest(false));
    }

    public @Nullable ResolvedCall resolvedCall(Expr expr) {
        return resolvedCalls.get(expr);
    }

    void setResolvedCall(Expr expr, ResolvedCall resolvedCall) {
        resolvedCalls.put(expr, resolvedCall);
    }

    /** The function that the program starts with. Null in a file that is compiled separately and has none. */
    public @Nullable Binding<K0Type> main() {
        return main;
    }

    void setMain(Binding<K0Type> main) {
        this.main = main;
    }
}

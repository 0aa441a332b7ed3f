package etude.front.k0.check;

import static etude.front.k0.check.K0Type.Simple.BOOLEAN;
import static java.util.Objects.requireNonNull;

import etude.front.check.Annotations;
import etude.front.check.Binding;
import etude.front.k0.syntax.Expr;
import etude.front.tree.Identifier;
import etude.source.Span;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The {@link Annotations} of a tree, and what else k0's checker has found out about it. */
public final class K0Annotations {
    private final Annotations<K0Type> annotations = new Annotations<>();
    private final Map<Binding<K0Type>, Role> roles = new HashMap<>();
    private final Map<Binding<K0Type>, Span> keywords = new HashMap<>();
    private final IdentityHashMap<Expr, Application> applications = new IdentityHashMap<>();
    private @Nullable Binding<K0Type> main;

    K0Annotations() {}

    public Annotations<K0Type> annotations() {
        return annotations;
    }

    /** The type of an expression in its place: after smart casts, and {@code Byte} for a literal that serves as one. */
    public K0Type type(Expr expr) {
        return annotations.type(expr.bare());
    }

    void setType(Expr expr, K0Type type) {
        annotations.setType(expr.bare(), type);
    }

    public Binding<K0Type> meaning(Identifier name) {
        return annotations.meaning(name);
    }

    public Role role(Binding<K0Type> variable) {
        return requireNonNull(roles.get(variable));
    }

    void setRole(Binding<K0Type> variable, Role role) {
        roles.put(variable, role);
    }

    /** The {@code val} or {@code var} that declares a variable. */
    Span keyword(Binding<K0Type> variable) {
        return requireNonNull(keywords.get(variable));
    }

    void setKeyword(Binding<K0Type> variable, Span keyword) {
        keywords.put(variable, keyword);
    }

    /** Whether one of the branches is sure to be taken. The subject must have its type. */
    public boolean isExhaustive(Expr.Choice choice) {
        Expr subject = choice.subject();
        return choice.otherwise() != null
                || (subject != null && type(subject).fits(BOOLEAN) && choice.hasTest(true) && choice.hasTest(false));
    }

    public @Nullable Application application(Expr expr) {
        return applications.get(expr);
    }

    void setApplication(Expr expr, Application application) {
        applications.put(expr, application);
    }

    /** The function that the program starts with. Null in a file that is compiled separately and has none. */
    public @Nullable Binding<K0Type> main() {
        return main;
    }

    void setMain(Binding<K0Type> main) {
        this.main = main;
    }
}

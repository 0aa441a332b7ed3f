package etude.front.check;

import etude.source.Span;
import etude.source.SymbolKind;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a checker knows about one declared name. Two bindings are equal only if they are the same object.
 *
 * @param <T> the types of the language; {@code toString} writes one as a program would
 */
public final class Binding<T> {
    private final String sigil;
    private final String name;
    private final SymbolKind kind;
    private final T type;
    private final @Nullable Site site;
    private final Span visibility;
    private final List<Span> uses = new ArrayList<>();
    private List<? extends T> overloads = List.of();
    private boolean isUsed;
    private boolean isAssigned;

    /**
     * Where a name is declared.
     *
     * @param definition the whole declaration, of which {@code name} is a part
     * @param owner the function that it is local to
     */
    public record Site(Span name, Span definition, @Nullable Binding<?> owner) {}

    Binding(String sigil, String name, SymbolKind kind, T type, @Nullable Site site, Span visibility) {
        this.sigil = sigil;
        this.name = name;
        this.kind = kind;
        this.type = type;
        this.site = site;
        this.visibility = visibility;
    }

    /** What a program writes in front of the name, such as {@code $}; mostly nothing. */
    public String sigil() {
        return sigil;
    }

    public String name() {
        return name;
    }

    public SymbolKind kind() {
        return kind;
    }

    public T type() {
        return type;
    }

    /** Its type, or all of them if it stands for several functions of a library. */
    public List<? extends T> types() {
        return overloads.isEmpty() ? List.of(type) : overloads;
    }

    public void setOverloads(List<? extends T> types) {
        overloads = types;
    }

    /** Null for a built-in. */
    public @Nullable Site site() {
        return site;
    }

    public Span visibility() {
        return visibility;
    }

    public List<Span> uses() {
        return Collections.unmodifiableList(uses);
    }

    /**
     * Whether its value is ever wanted. Assigning to a variable does not count, nor does a function's calling itself.
     */
    public boolean isUsed() {
        return isUsed;
    }

    public void readAt(Span use) {
        uses.add(use);
        isUsed |= site == null
                || use.start() < site.definition().start()
                || use.start() >= site.definition().end();
    }

    /** Exempts a name that the language itself asks for from the warning about unused ones. */
    public void markUsed() {
        isUsed = true;
    }

    /** Whether it ever gets another value than its first. */
    public boolean isAssigned() {
        return isAssigned;
    }

    public void assignedAt(Span use) {
        uses.add(use);
        isAssigned = true;
    }
}

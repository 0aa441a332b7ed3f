package etude.tools.generate.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The names that are visible at some point, each with what the checker or the evaluator knows of it. */
final class Scope<T> {
    private final @Nullable Scope<T> outer;
    private final Map<String, T> names = new HashMap<>();

    Scope(@Nullable Scope<T> outer) {
        this.outer = outer;
    }

    Scope<T> inner() {
        return new Scope<>(this);
    }

    void declare(String name, T meaning) {
        UnacceptableException.require(names.put(name, meaning) == null, "a name is declared twice");
    }

    Optional<T> find(String name) {
        T meaning = names.get(name);
        return meaning != null || outer == null ? Optional.ofNullable(meaning) : outer.find(name);
    }
}

package etude.front.ek;

import static etude.front.ek.EkType.Basic.FLOAT;
import static etude.front.ek.EkType.Basic.INT;
import static etude.front.ek.EkType.Basic.VOID;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The functions that an {@code extern} without a {@code def} can name. {@link LibraryCalls} translates them. */
enum Library {
    ARG(List.of("arg", "getarg"), INT, INT),
    ARGF(List.of("argf", "getargf"), FLOAT, INT),
    PUTCHAR(List.of("putchar"), INT, INT),
    GETCHAR(List.of("getchar"), INT),
    EXIT(List.of("exit"), VOID, INT),
    ABS(List.of("abs"), INT, INT),
    SQRTF(List.of("sqrtf", "sqrt"), FLOAT, FLOAT),
    FABSF(List.of("fabsf", "fabs"), FLOAT, FLOAT),
    FLOORF(List.of("floorf", "floor"), FLOAT, FLOAT);

    private final List<String> names;
    private final EkType.Signature signature;

    Library(List<String> names, EkType result, EkType... parameters) {
        this.names = names;
        this.signature = new EkType.Signature(result, List.of(parameters));
    }

    static @Nullable Library named(String name) {
        for (Library function : values()) {
            if (function.names.contains(name)) {
                return function;
            }
        }
        return null;
    }

    EkType.Signature signature() {
        return signature;
    }

    /** A declaration may have {@code cint} for {@code int} and {@code sfloat} for {@code float}. */
    boolean matches(EkType.Signature declared) {
        return signature.equals(declared.map(type -> type instanceof EkType.Basic basic ? basic.family() : type));
    }

    @Override
    public String toString() {
        return names.get(0);
    }
}

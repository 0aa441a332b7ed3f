package etude.front.hy;

import static etude.front.hy.HyType.Basic.BOOL;
import static etude.front.hy.HyType.Basic.INT;
import static etude.front.hy.HyType.Basic.UNIT;

import java.util.List;
import java.util.Locale;

/** The built-in functions, which are declared in the outermost scope. {@link LibraryCalls} translates them. */
enum Library {
    PRINT_INT(List.of(INT), UNIT),
    PRINT_BOOL(List.of(BOOL), UNIT),
    READ_INT(List.of(), INT);

    private final HyType.Function type;

    Library(List<HyType> parameters, HyType result) {
        this.type = new HyType.Function(parameters, result);
    }

    static Library named(String name) {
        return valueOf(name.toUpperCase(Locale.ROOT));
    }

    String identifier() {
        return name().toLowerCase(Locale.ROOT);
    }

    HyType.Function type() {
        return type;
    }
}

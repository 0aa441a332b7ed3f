package etude.front.klein;

import etude.front.check.CallableType;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The type of a function, with the source positions of its parts.
 *
 * @param isComplete false if its header has a syntax error, so that some parameters may be missing
 */
record Signature(Decl.Function function, boolean isComplete) implements CallableType {
    @Override
    public KleinType result() {
        return function.result().type();
    }

    @Override
    public List<KleinType> parameters() {
        return function.formals().stream()
                .map(formal -> formal.declared().type())
                .toList();
    }

    @Override
    public String toString() {
        return parameters().stream().map(KleinType::toString).collect(Collectors.joining(", ", "(", ") -> "))
                + result();
    }
}

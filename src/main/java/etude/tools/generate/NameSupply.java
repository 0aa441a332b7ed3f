package etude.tools.generate;

import etude.tools.generate.model.Type;
import etude.tools.generate.model.Type.Basic;
import java.util.List;

/** Names that hint at what they stand for. None is reserved in any language, and no two lists share one. */
final class NameSupply {
    static final List<String> FUNCTIONS =
            List.of("blend", "score", "weigh", "adjust", "measure", "combine", "judge", "scale");
    static final List<String> RECURSIVE_FUNCTIONS = List.of("descend", "unwind", "gather", "climb");
    static final List<String> COUNTERS = List.of("i", "j", "k");

    private NameSupply() {}

    static List<String> ofParameters(Type type) {
        return type == Basic.INT ? List.of("a", "b", "c", "d", "e", "f", "g", "h") : ofVariables(type);
    }

    static List<String> ofVariables(Type type) {
        if (type instanceof Basic basic) {
            return switch (basic) {
                case BOOL -> List.of("flag", "ready", "found", "done");
                case INT, UNIT -> List.of("total", "count", "width", "height", "level", "offset", "limit");
                case CHECKED_INT -> List.of("amount", "stock");
                case BYTE -> List.of("small", "tiny");
                case CHAR -> List.of("letter", "symbol");
                case FLOAT, STRICT_FLOAT, DOUBLE -> List.of("x", "y", "z", "ratio");
                case STRING -> List.of("text", "word", "label");
            };
        } else if (type instanceof Type.Pointer) {
            return List.of("target", "place");
        } else if (type instanceof Type.Array) {
            return List.of("items", "table");
        } else if (type instanceof Type.RandomGenerator) {
            return List.of("dice", "lottery");
        }
        return type instanceof Type.OrNull ? List.of("maybe", "option") : List.of("action", "rule");
    }
}

package etude.ir;

import java.util.ArrayList;
import java.util.List;

/** What an instruction can take as an operand. */
public sealed interface Value permits Constant, Local {
    Type type();

    static List<Type> typesOf(List<? extends Value> values) {
        List<Type> types = new ArrayList<>(values.size());
        for (Value value : values) {
            types.add(value.type());
        }
        return types;
    }
}

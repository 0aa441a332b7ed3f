package etude.ir;

import java.util.HashMap;
import java.util.Map;

/** A variable that can be assigned many times. It exists only until {@link SsaVariables} has turned it into values. */
public final class Variable {
    private final String name;
    private final Type type;

    /** The value that the variable has at the end of a block, as far as the block has been written. */
    final Map<Block, Value> definitions = new HashMap<>();

    public Variable(String name, Type type) {
        this.name = name;
        this.type = type;
    }

    public String name() {
        return name;
    }

    public Type type() {
        return type;
    }
}

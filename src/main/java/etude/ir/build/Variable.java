package etude.ir.build;

import etude.ir.Block;
import etude.ir.Parameter;
import etude.ir.Type;
import etude.ir.Value;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/** A variable that can be assigned many times. It exists only until {@link SsaVariables} has turned it into values. */
public final class Variable {
    private final String name;
    private final Type type;

    /** For each block that writes the variable, the last value so far. */
    final Map<Block, Value> written = new HashMap<>();

    /** For each block that reads the variable before it writes it, what stands in for the value that flows in. */
    final Map<Block, Parameter> awaited = new LinkedHashMap<>();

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

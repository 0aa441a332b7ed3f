package etude.ir;

import java.util.List;
import java.util.stream.Collectors;

/** The type of a function, and of a value that names one. There are no closures. */
public record FunctionType(List<Type> parameters, Type result) implements Type {
    public FunctionType {
        parameters = List.copyOf(parameters);
    }

    @Override
    public String toString() {
        return parameters.stream().map(Type::toString).collect(Collectors.joining(", ", "fn(", ") -> ")) + result;
    }
}

package etude.ir;

import java.util.List;
import java.util.stream.Collectors;

/** A reference to a few mutable fields: a variable whose address is taken, a heap cell, a boxed number. */
public record RecordType(List<Type> fields) implements Type {
    public RecordType {
        fields = List.copyOf(fields);
    }

    public static RecordType of(Type... fields) {
        return new RecordType(List.of(fields));
    }

    @Override
    public String toString() {
        return fields.stream().map(Type::toString).collect(Collectors.joining(", ", "{", "}"));
    }
}

package etude.target.llvm;

import etude.ir.ArrayType;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * The LLVM type of each of ours.
 *
 * <p>Pointers are typed, as in {@code %string*}. LLVM 14 knows no others, and later versions read them as {@code ptr}.
 */
final class Types {
    /** What the run-time library's allocators return. */
    static final String ADDRESS = "i8*";

    private final Map<Type, String> names = new HashMap<>();
    private final List<String> definitions = new ArrayList<>();

    /** The type of a value. */
    String of(Type type) {
        if (type.isReference()) {
            return object(type) + "*";
        }
        if (type instanceof FunctionType function) {
            StringJoiner parameters = new StringJoiner(", ", " (", ")*");
            function.parameters().forEach(parameter -> parameters.add(of(parameter)));
            return of(function.result()) + parameters;
        }
        return switch ((Primitive) type) {
            case BOOL -> "i1";
            case F32 -> "float";
            case F64 -> "double";
            default -> type.toString();
        };
    }

    /** The type of a field, an element or a global. LLVM does not vectorize loads and stores of single bits. */
    String inMemory(Type type) {
        return type == Primitive.BOOL ? "i8" : of(type);
    }

    /** The type of an argument or a result of the run-time library. */
    String inC(Type type) {
        return type == Primitive.BOOL ? "i32" : of(type);
    }

    /** The type of a foreign function's parameter. C expects the caller to widen a {@code bool}. */
    String foreignParameter(Type type) {
        return type == Primitive.BOOL ? "i1 zeroext" : of(type);
    }

    /** The structure that a reference points at. */
    String object(Type reference) {
        String name = names.get(reference);
        if (name == null) {
            String layout = layout(reference);
            name = "%" + nameFor(reference);
            names.put(reference, name);
            definitions.add(name + " = type " + layout);
        }
        return name;
    }

    private String nameFor(Type reference) {
        if (reference instanceof ArrayType array) {
            return "array." + (array.element() instanceof Primitive element ? element : names.size());
        }
        return reference instanceof RecordType ? "record." + names.size() : "string";
    }

    private String layout(Type reference) {
        if (reference instanceof RecordType record) {
            // An empty record still needs an address of its own.
            return record.fields().isEmpty() ? "{ i8 }" : structure(record.fields());
        }
        return "{ i64, [0 x " + (reference instanceof ArrayType array ? inMemory(array.element()) : "i8") + "] }";
    }

    /** It takes at most a word for each field, and its references lie on word boundaries, where the collector looks. */
    private String structure(List<Type> fields) {
        StringJoiner members = new StringJoiner(", ", "{ ", " }").setEmptyValue("{}");
        fields.forEach(field -> members.add(inMemory(field)));
        return members.toString();
    }

    /** Names a structure that is no object. */
    void define(String name, List<Type> members) {
        definitions.add(name + " = type " + structure(members));
    }

    List<String> definitions() {
        return definitions;
    }
}

package etude.target.jvm;

import etude.ir.ArrayType;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Where the parts of a split function keep the values that pass between them. Each call has one array for each
 * {@link Kind} of value in the function, and a value gets an element when it is first stored or loaded. Unlike the
 * fields of a class, elements have no limit on their number.
 */
final class HeapFrame {
    private final List<Kind> kinds;
    private final int[] lengths;
    private final Map<Local, Integer> indices = new HashMap<>();
    private final Set<Local> shared = new HashSet<>();
    private final List<Parameter> results;

    HeapFrame(Function function) {
        Type result = function.type().result();
        Set<Kind> found = EnumSet.of(Kind.of(result));
        for (Block block : function.blocks()) {
            block.parameters().forEach(parameter -> found.add(Kind.of(parameter)));
            block.instructions().forEach(instruction -> found.add(Kind.of(instruction)));
        }
        found.remove(Kind.VOID);
        kinds = List.copyOf(found);
        lengths = new int[kinds.size()];
        results = result == Primitive.VOID ? List.of() : List.of(new Parameter(function, result, "result"));
        results.forEach(this::index);
        function.parameters().forEach(this::index);
    }

    List<Type> arrayTypes() {
        return kinds.stream().<Type>map(kind -> new ArrayType(kind.example())).toList();
    }

    /** What stands for the function's result in the frame: one local, or none. */
    List<Parameter> results() {
        return results;
    }

    /** The number of values so far. */
    int size() {
        return indices.size();
    }

    /** Makes the arrays, once all values have their elements. */
    List<Value> allocate(Emitter emitter) {
        List<Value> arrays = new ArrayList<>();
        for (int i = 0; i < lengths.length; i++) {
            Type element = kinds.get(i).example();
            arrays.add(
                    lengths[i] == 0
                            ? Constant.zero(new ArrayType(element))
                            : emitter.newArray(element, Constant.i64(lengths[i])));
        }
        return arrays;
    }

    void store(Emitter emitter, List<? extends Value> arrays, Local original, Value value) {
        emitter.setElement(arrays.get(arrayOf(original)), index(original), value);
    }

    Value load(Emitter emitter, List<? extends Value> arrays, Local original) {
        // References of all types share an array, so the type is the value's and not the element's.
        Operation operation = new Operation(Opcode.GET_ELEMENT, original.type());
        return emitter.emit(operation, List.of(arrays.get(arrayOf(original)), index(original)));
    }

    /** Loads a value, and notes that its definition has to store it. */
    Value loadShared(Emitter emitter, List<? extends Value> arrays, Local original) {
        shared.add(original);
        return load(emitter, arrays, original);
    }

    boolean isShared(Local original) {
        return shared.contains(original);
    }

    private int arrayOf(Local original) {
        return kinds.indexOf(Kind.of(original));
    }

    private Constant index(Local original) {
        return Constant.i64(indices.computeIfAbsent(original, key -> lengths[arrayOf(key)]++));
    }
}

package etude.ir.build;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Type;
import etude.ir.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;

/**
 * Demotion to memory, for the variables that would need too many phi functions. The function starts by allocating one
 * array for each of their types, and each variable is an element. A write becomes a store, and a read becomes a load.
 */
final class VariableArrays {
    /**
     * A read or a write, which comes before the instruction at {@code index} in its block. The value of a read is its
     * placeholder.
     */
    record Access(Block block, int index, Variable variable, Value value, boolean isWrite) {}

    private record Element(Value array, Constant index) {}

    private final Map<Variable, Element> elements = new HashMap<>();

    private VariableArrays() {}

    /** The accesses are in the order in which they were made, and may include those of other variables. */
    static void demote(Function function, List<Variable> variables, List<Access> accesses) {
        VariableArrays arrays = new VariableArrays();
        List<Instruction> allocations = arrays.allocate(function, variables);
        Map<Block, Queue<Access>> byBlock = new LinkedHashMap<>();
        for (Access access : accesses) {
            if (arrays.elements.containsKey(access.variable())) {
                byBlock.computeIfAbsent(access.block(), key -> new ArrayDeque<>())
                        .add(access);
            }
        }
        byBlock.forEach(arrays::insert);
        function.entry().instructions().addAll(0, allocations);
    }

    /** Gives each variable its element, and returns the allocations, which are in no block yet. */
    private List<Instruction> allocate(Function function, List<Variable> variables) {
        Map<Type, List<Variable>> byType = new LinkedHashMap<>();
        for (Variable variable : variables) {
            byType.computeIfAbsent(variable.type(), key -> new ArrayList<>()).add(variable);
        }
        Emitter emitter = new Emitter(function.newBlock("variables"), function.span());
        byType.forEach((type, members) -> {
            Instruction array = emitter.newArray(type, Constant.i64(members.size()));
            array.setName("variables");
            for (int i = 0; i < members.size(); i++) {
                elements.put(members.get(i), new Element(array, Constant.i64(i)));
            }
        });
        return emitter.block().takeInstructions();
    }

    private void insert(Block block, Queue<Access> accesses) {
        Emitter emitter = new Emitter(block, block.function().span());
        List<Instruction> instructions = block.takeInstructions();
        for (int i = 0; i < instructions.size(); i++) {
            emitter.at(instructions.get(i).span());
            while (!accesses.isEmpty() && accesses.element().index() == i) {
                emit(accesses.remove(), emitter);
            }
            emitter.append(instructions.get(i));
        }
    }

    private void emit(Access access, Emitter emitter) {
        Element element = requireNonNull(elements.get(access.variable()));
        if (access.isWrite()) {
            emitter.setElement(element.array(), element.index(), access.value());
        } else {
            Instruction load = emitter.getElement(element.array(), element.index());
            load.setName(access.variable().name());
            ((Local) access.value()).replaceWith(load);
        }
    }
}

package etude.ir;

import etude.ir.build.Emitter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A basic block: parameters, then instructions, of which the last and no other is a terminator. */
public final class Block {
    private final Function function;
    private final int id;
    private String label;
    private final ArrayList<Parameter> parameters = new ArrayList<>();
    private ArrayList<Instruction> instructions = new ArrayList<>();

    Block(Function function, int id, String label) {
        this.function = function;
        this.id = id;
        this.label = label;
    }

    public Function function() {
        return function;
    }

    /** A number below {@link Function#blockCount()} that no other block of the function has. */
    public int id() {
        return id;
    }

    /** A word for the reader, such as {@code then}. Other blocks may have the same. */
    public String label() {
        return label;
    }

    public void setLabel(String label) {
        this.label = label;
    }

    /** The live list. Whoever changes it also changes the edges that lead here. */
    public List<Parameter> parameters() {
        return parameters;
    }

    public Parameter addParameter(Type type, String name) {
        Parameter parameter = new Parameter(function, type, name);
        parameters.add(parameter);
        return parameter;
    }

    /** Removes the parameters that are {@code unwanted}, and their arguments from all the edges that lead here. */
    public void removeParameters(Predicate<Parameter> unwanted, List<Edge> incoming) {
        boolean[] isUnwanted = new boolean[parameters.size()];
        boolean anyIsUnwanted = false;
        for (int i = 0; i < isUnwanted.length; i++) {
            isUnwanted[i] = unwanted.test(parameters.get(i));
            anyIsUnwanted |= isUnwanted[i];
        }
        if (!anyIsUnwanted) {
            return;
        }
        for (Edge edge : incoming) {
            List<Value> arguments = new ArrayList<>();
            for (int i = 0; i < isUnwanted.length; i++) {
                if (!isUnwanted[i]) {
                    arguments.add(edge.argument(i));
                }
            }
            edge.redirect(this, arguments);
        }
        parameters.removeIf(unwanted);
    }

    /** The live list, the terminator included. */
    public List<Instruction> instructions() {
        return instructions;
    }

    /** Empties the block and returns what it held, so that a pass can write it anew with an {@link Emitter}. */
    public List<Instruction> takeInstructions() {
        List<Instruction> taken = instructions;
        instructions = new ArrayList<>(taken.size());
        return taken;
    }

    /** The instructions before the terminator. */
    public List<Instruction> body() {
        return instructions.subList(0, instructions.size() - 1);
    }

    public Instruction terminator() {
        return instructions.get(instructions.size() - 1);
    }

    public Instruction removeTerminator() {
        return instructions.remove(instructions.size() - 1);
    }

    public List<Edge> edges() {
        return terminator().edges();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    /** The id, so that hash tables of blocks have the same order in every run. */
    @Override
    public int hashCode() {
        return id;
    }

    @Override
    public String toString() {
        return label + "." + id;
    }
}

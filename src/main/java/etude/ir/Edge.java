package etude.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A way from the end of one block to the start of another, with an argument for each of the target's parameters. */
public final class Edge {
    private Block target;
    private ArrayList<Value> arguments;

    public Edge(Block target, List<? extends Value> arguments) {
        this.target = target;
        this.arguments = new ArrayList<>(arguments);
    }

    public Edge(Block target) {
        this(target, List.of());
    }

    public Block target() {
        return target;
    }

    public int argumentCount() {
        return arguments.size();
    }

    public Value argument(int index) {
        if (arguments.get(index) instanceof Local local && local.isReplaced()) {
            arguments.set(index, Local.resolve(local));
        }
        return arguments.get(index);
    }

    public List<Value> arguments() {
        Value[] resolved = new Value[arguments.size()];
        for (int i = 0; i < resolved.length; i++) {
            resolved[i] = argument(i);
        }
        return List.of(resolved);
    }

    public void addArgument(Value argument) {
        arguments.add(argument);
    }

    public void mapArguments(UnaryOperator<Value> mapping) {
        arguments.replaceAll(argument -> mapping.apply(Local.resolve(argument)));
    }

    public void redirect(Block target, List<? extends Value> arguments) {
        this.target = target;
        this.arguments = new ArrayList<>(arguments);
    }

    /** Another edge with the same target and arguments, since an edge belongs to one instruction. */
    public Edge copy() {
        return new Edge(target, arguments);
    }
}

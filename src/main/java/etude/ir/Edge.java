package etude.ir;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A way from the end of one block to the start of another, with an argument for each of the target's parameters. */
public final class Edge {
    private Block target;
    private List<Value> arguments;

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

    public Value argument(int index) {
        return Local.resolve(arguments.get(index));
    }

    public List<Value> arguments() {
        arguments.replaceAll(Local::resolve);
        return List.copyOf(arguments);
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

package etude.ir;

import static java.util.Objects.requireNonNull;

import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One operation on some operands, as in three-address code. The instruction is also the value that it yields. */
public final class Instruction extends Local {
    private final Operation operation;

    /** That of the operation. Every pass asks every instruction for it, and this copy saves a cache miss. */
    private final Opcode opcode;

    private final Value[] operands;
    private final List<Edge> edges;
    private final Span span;

    public Instruction(
            Function function, Operation operation, List<? extends Value> operands, List<Edge> edges, Span span) {
        super(function, operation.type());
        this.operation = operation;
        this.opcode = operation.opcode();
        this.operands = operands.toArray(new Value[operands.size()]);
        this.edges = List.copyOf(edges);
        this.span = span;
    }

    public Operation operation() {
        return operation;
    }

    public Opcode opcode() {
        return opcode;
    }

    public boolean is(Opcode opcode) {
        return this.opcode == opcode;
    }

    /** The part of the source that this instruction came from. */
    public Span span() {
        return span;
    }

    public int operandCount() {
        return operands.length;
    }

    public Value operand(int index) {
        if (operands[index] instanceof Local local && local.isReplaced()) {
            operands[index] = resolve(local);
        }
        return operands[index];
    }

    public void setOperand(int index, Value value) {
        operands[index] = value;
    }

    public List<Value> operands() {
        return switch (operands.length) {
            case 0 -> List.of();
            case 1 -> List.of(operand(0));
            case 2 -> List.of(operand(0), operand(1));
            default -> {
                for (int i = 0; i < operands.length; i++) {
                    operands[i] = operand(i);
                }
                yield List.of(operands);
            }
        };
    }

    /** The operands after the first, which for a call are its arguments. */
    public List<Value> arguments() {
        return operands().subList(1, operands.length);
    }

    /** The values that fill the message of a check, a failure or a checked operation. */
    public List<Value> shownValues() {
        return is(Opcode.CHECK) ? arguments() : operands();
    }

    /** The operands of a store that say where it writes. A load from there has just these. */
    public List<Value> address() {
        return operands().subList(0, operands.length - 1);
    }

    /** The value that a store writes. */
    public Value storedValue() {
        return operand(operands.length - 1);
    }

    /** All that the instruction reads: its operands, then the arguments on its edges. */
    public List<Value> inputs() {
        if (edges.isEmpty()) {
            return operands();
        }
        List<Value> inputs = new ArrayList<>(operands());
        for (Edge edge : edges) {
            inputs.addAll(edge.arguments());
        }
        return inputs;
    }

    /** Visits the {@link #inputs} without making a list of them, for the analyses that read whole functions. */
    public void forEachInput(BiConsumer<Instruction, Value> action) {
        for (int i = 0; i < operands.length; i++) {
            action.accept(this, operand(i));
        }
        if (opcode.isTerminator()) {
            for (int i = 0; i < edges.size(); i++) {
                Edge edge = edges.get(i);
                for (int j = 0; j < edge.argumentCount(); j++) {
                    action.accept(this, edge.argument(j));
                }
            }
        }
    }

    /** Replaces each input by what {@code mapping} gives for it. */
    public void mapInputs(UnaryOperator<Value> mapping) {
        for (int i = 0; i < operands.length; i++) {
            operands[i] = mapping.apply(operand(i));
        }
        for (Edge edge : edges) {
            edge.mapArguments(mapping);
        }
    }

    public List<Edge> edges() {
        return edges;
    }

    public Edge edge(int index) {
        return edges.get(index);
    }

    /** The function that this instruction calls directly, or null if it is no such call. */
    public @Nullable Function callee() {
        boolean isCall = is(Opcode.CALL) || is(Opcode.TAIL_CALL);
        return isCall && operand(0) instanceof Function function ? function : null;
    }

    public int field() {
        return ((Attribute.Field) requireNonNull(operation.attribute())).index();
    }

    public Cases cases() {
        return (Cases) requireNonNull(operation.attribute());
    }

    /** When an edge is taken, in words for a drawing of the graph. The edge of a jump needs none. */
    public String edgeLabel(int index) {
        return switch (opcode()) {
            case BRANCH -> Boolean.toString(index == 0);
            case SWITCH -> index == Cases.DEFAULT ? "default" : cases().labelsOf(index);
            default -> "";
        };
    }

    public Global global() {
        return (Global) requireNonNull(operation.attribute());
    }

    public Routine routine() {
        return (Routine) requireNonNull(operation.attribute());
    }

    public boolean calls(Routine routine) {
        return is(Opcode.RUNTIME) && routine() == routine;
    }

    public boolean hasMessage() {
        return operation.message() != null;
    }

    public String message() {
        return requireNonNull(operation.message());
    }

    public @Nullable BranchHint hint() {
        return operation.attribute() instanceof BranchHint hint ? hint : null;
    }

    /** Whether the instruction takes or yields a vector. */
    public boolean usesVectors() {
        for (int i = 0; i < operands.length; i++) {
            if (operand(i).type().isVector()) {
                return true;
            }
        }
        return type().isVector();
    }

    public Effect effect() {
        if (type().isVector() && !is(Opcode.GET_VECTOR)) {
            return Effect.GUARDED;
        }
        return switch (opcode()) {
            case RUNTIME -> routine().effect();
            case DIV, REM -> cannotDivideByZero() ? Effect.PURE : Effect.GUARDED;
            default -> opcode().effect();
        };
    }

    private boolean cannotDivideByZero() {
        return type().isFloat() || (operand(1) instanceof Constant.Int divisor && divisor.value() != 0);
    }
}

package etude.ir.analysis;

import etude.ir.ArrayType;
import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Instruction;
import etude.ir.Parameter;
import etude.ir.Program;
import etude.ir.RecordType;
import etude.ir.Type;
import etude.ir.Value;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Points-to analysis by unification: which references may point to the same array or record. Steensgaard, "Points-to
 * Analysis in Almost Linear Time", 1996.
 *
 * <p>The objects of the whole program are divided into classes, and each reference points into one class.
 *
 * <ol>
 *   <li>Every reference starts with a class of its own.
 *   <li>Wherever a reference is copied, the classes of its source and its destination are unified. Neither the order of
 *       the instructions nor the direction of the copy matters, so one walk over the program is enough.
 *   <li>A class has parts, which are the classes that its fields or elements point into. Unifying two classes unifies
 *       their parts too.
 * </ol>
 *
 * <p>A function counts as an object whose parts are its parameters and its result, so an indirect call needs no rule of
 * its own. Strings never change, so they are left out. Code outside the program can call only the entry, which has no
 * parameters, and the functions that it is given.
 */
public final class PointsToAnalysis {
    // Fields and parameters are the parts with their own numbers.
    private static final int ELEMENT = 0;
    private static final int RESULT = -1;

    /** A node of a union-find forest. A root stands for a class of objects, which all have one type. */
    static final class Node {
        private final Map<Integer, Node> parts = new HashMap<>();
        private Node parent = this;
        private int size = 1;

        private Node root() {
            Node node = this;
            while (!node.parent.equals(node)) {
                node.parent = node.parent.parent;
                node = node.parent;
            }
            return node;
        }

        private Node part(int index) {
            return root().parts.computeIfAbsent(index, key -> new Node());
        }
    }

    // By identity, since the locals of different functions have the same hash codes.
    private final IdentityHashMap<Value, Node> values = new IdentityHashMap<>();
    private final Map<String, Node> globals = new HashMap<>();
    private final Map<Type, Node> escaped = new HashMap<>();

    public PointsToAnalysis(Program program) {
        for (Function function : program.functions()) {
            unifyWithParts(function.parameters(), function);
            for (Block block : function.blocks()) {
                for (Instruction instruction : block.instructions()) {
                    visit(instruction, function);
                }
                for (Edge edge : block.edges()) {
                    visit(edge);
                }
            }
        }
    }

    /** Whether two references may point to one object. A value that is newer than the analysis may point to any. */
    public boolean mayAlias(Value a, Value b) {
        Node first = classOf(a);
        Node second = classOf(b);
        return a.type().equals(b.type()) && (first == null || second == null || first.equals(second));
    }

    /** The class that a value points into, or null if the analysis does not know the value. */
    @Nullable
    Node classOf(Value value) {
        Node node = values.get(value);
        return node == null ? null : node.root();
    }

    private void visit(Instruction instruction, Function function) {
        switch (instruction.opcode()) {
            case NEW_ARRAY -> nodeOf(instruction);
            case NEW_RECORD, STACK_RECORD -> {
                nodeOf(instruction);
                unifyWithParts(instruction.operands(), instruction);
            }
            case GET_FIELD -> unifyWithPart(instruction, instruction.operand(0), instruction.field());
            case SET_FIELD -> unifyWithPart(instruction.storedValue(), instruction.operand(0), instruction.field());
            case GET_ELEMENT -> unifyWithPart(instruction, instruction.operand(0), ELEMENT);
            case SET_ELEMENT -> unifyWithPart(instruction.storedValue(), instruction.operand(0), ELEMENT);
            case GET_GLOBAL -> unifyWithGlobal(instruction, instruction);
            case SET_GLOBAL -> unifyWithGlobal(instruction.storedValue(), instruction);
            case SELECT -> {
                unifyValues(instruction, instruction.operand(1));
                unifyValues(instruction, instruction.operand(2));
            }
            case CALL -> {
                unifyWithParts(instruction.arguments(), instruction.operand(0));
                unifyWithPart(instruction, instruction.operand(0), RESULT);
            }
            case TAIL_CALL -> {
                unifyWithParts(instruction.arguments(), instruction.operand(0));
                Node callee = nodeOf(instruction.operand(0));
                unify(nodeOf(function).part(RESULT), callee.part(RESULT));
            }
            case RETURN -> {
                if (instruction.operandCount() > 0) {
                    unifyWithPart(instruction.operand(0), function, RESULT);
                }
            }
            case EQ, NE, LENGTH, GET_VECTOR, SET_VECTOR -> {}
            default -> letReferencesEscape(instruction);
        }
    }

    private void visit(Edge edge) {
        List<Parameter> parameters = edge.target().parameters();
        for (int i = 0; i < parameters.size(); i++) {
            unifyValues(parameters.get(i), edge.argument(i));
        }
    }

    /** An instruction without a rule, such as the call of a routine, may do anything with its references. */
    private void letReferencesEscape(Instruction instruction) {
        letEscape(instruction);
        for (int i = 0; i < instruction.operandCount(); i++) {
            letEscape(instruction.operand(i));
        }
    }

    private void letEscape(Value value) {
        if (isTracked(value)) {
            unify(nodeOf(value), escaped(value.type()));
        }
    }

    /** The one class of all objects of a type that unknown code can reach. It can reach their parts too. */
    private Node escaped(Type type) {
        Node node = escaped.get(type);
        if (node == null) {
            node = new Node();
            escaped.put(type, node);
            if (type instanceof ArrayType array) {
                node.parts.put(ELEMENT, escaped(array.element()));
            } else if (type instanceof RecordType record) {
                addEscapedParts(node, record.fields());
            } else if (type instanceof FunctionType function) {
                addEscapedParts(node, function.parameters());
                node.parts.put(RESULT, escaped(function.result()));
            }
        }
        return node;
    }

    private void addEscapedParts(Node node, List<Type> types) {
        for (int i = 0; i < types.size(); i++) {
            node.parts.put(i, escaped(types.get(i)));
        }
    }

    private void unifyValues(Value destination, Value source) {
        if (isTracked(destination)) {
            unify(nodeOf(destination), nodeOf(source));
        }
    }

    private void unifyWithGlobal(Value value, Instruction access) {
        if (isTracked(value)) {
            unify(nodeOf(value), globals.computeIfAbsent(access.global().name(), name -> new Node()));
        }
    }

    private void unifyWithParts(List<? extends Value> parts, Value object) {
        for (int i = 0; i < parts.size(); i++) {
            unifyWithPart(parts.get(i), object, i);
        }
    }

    private void unifyWithPart(Value value, Value object, int index) {
        if (isTracked(value)) {
            unify(nodeOf(value), nodeOf(object).part(index));
        }
    }

    private static boolean isTracked(Value value) {
        Type type = value.type();
        return type instanceof ArrayType || type instanceof RecordType || type instanceof FunctionType;
    }

    private Node nodeOf(Value value) {
        if (value instanceof Constant.Foreign) {
            return escaped(value.type());
        }
        // Null points to nothing, so two references do not meet just because both may be null.
        return value instanceof Constant.Null ? new Node() : values.computeIfAbsent(value, key -> new Node());
    }

    /** No type contains itself, so the recursion on the parts ends, and never comes back to these two classes. */
    private static void unify(Node a, Node b) {
        Node first = a.root();
        Node second = b.root();
        if (first.equals(second)) {
            return;
        }
        Node larger = first.size >= second.size ? first : second;
        Node smaller = first.size >= second.size ? second : first;
        smaller.parent = larger;
        larger.size += smaller.size;
        for (Map.Entry<Integer, Node> part : smaller.parts.entrySet()) {
            unify(larger.part(part.getKey()), part.getValue());
        }
    }
}

package etude.ir.build;

import static etude.ir.Primitive.BOOL;
import static etude.ir.Primitive.I64;
import static etude.ir.Primitive.VOID;

import etude.ir.ArrayType;
import etude.ir.Attribute;
import etude.ir.Block;
import etude.ir.BranchHint;
import etude.ir.Cases;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Primitive;
import etude.ir.RecordType;
import etude.ir.Routine;
import etude.ir.Type;
import etude.ir.Value;
import etude.ir.VectorType;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Appends instructions to a block, working out their types and giving each the current source span. */
public class Emitter {
    private Block block;
    private Span span;

    public Emitter(Block block, Span span) {
        this.block = block;
        this.span = span;
    }

    public final Function function() {
        return block.function();
    }

    public final Block block() {
        return block;
    }

    /** Goes on at the end of another block. */
    public void enter(Block block) {
        this.block = block;
    }

    public final Span span() {
        return span;
    }

    /** Sets the span of the instructions that follow. */
    public Emitter at(Span span) {
        this.span = span;
        return this;
    }

    /** Appends an instruction that exists already. All other methods come through here. */
    public Instruction append(Instruction instruction) {
        block.instructions().add(instruction);
        return instruction;
    }

    public final Instruction emit(Operation operation, List<? extends Value> operands, List<Edge> edges) {
        return append(new Instruction(function(), operation, operands, edges, span));
    }

    public final Instruction emit(Operation operation, List<? extends Value> operands) {
        return emit(operation, operands, List.of());
    }

    private Instruction emit(Opcode opcode, Type type, Value... operands) {
        return emit(new Operation(opcode, type), List.of(operands));
    }

    public final Instruction unary(Opcode opcode, Value operand) {
        return emit(opcode, operand.type(), operand);
    }

    /** Arithmetic, logic or a comparison. */
    public final Instruction binary(Opcode opcode, Value left, Value right) {
        Type truth = left.type() instanceof VectorType vector ? vector.mask() : BOOL;
        return emit(opcode, opcode.isComparison() ? truth : left.type(), left, right);
    }

    /** An operation on an integer and a constant of its type, or a shift of a vector. */
    public final Instruction binary(Opcode opcode, Value left, long right) {
        return binary(opcode, left, Constant.integer(left.type().isVector() ? I64 : left.type(), right));
    }

    public final Instruction checked(Opcode opcode, Value left, Value right, String message) {
        return emit(new Operation(opcode, left.type(), null, message), List.of(left, right));
    }

    public final Value convert(Value value, Type type) {
        return value.type().equals(type) ? value : emit(Opcode.CONVERT, type, value);
    }

    public final Instruction select(Value condition, Value ifTrue, Value ifFalse) {
        return emit(Opcode.SELECT, ifTrue.type(), condition, ifTrue, ifFalse);
    }

    public final Instruction newRecord(Value... fields) {
        return emit(Opcode.NEW_RECORD, new RecordType(typesOf(fields)), fields);
    }

    public final Instruction stackRecord(Value... fields) {
        return emit(Opcode.STACK_RECORD, new RecordType(typesOf(fields)), fields);
    }

    public final Instruction getField(Value record, int index) {
        Type type = ((RecordType) record.type()).fields().get(index);
        return emit(new Operation(Opcode.GET_FIELD, type, new Attribute.Field(index), null), List.of(record));
    }

    public final void setField(Value record, int index, Value value) {
        emit(new Operation(Opcode.SET_FIELD, VOID, new Attribute.Field(index), null), List.of(record, value));
    }

    public final Instruction newArray(Type element, Value length) {
        return emit(Opcode.NEW_ARRAY, new ArrayType(element), length);
    }

    public final Instruction length(Value arrayOrString) {
        return emit(Opcode.LENGTH, I64, arrayOrString);
    }

    public final Instruction getElement(Value array, Value index) {
        return emit(Opcode.GET_ELEMENT, ((ArrayType) array.type()).element(), array, index);
    }

    public final void setElement(Value array, Value index, Value value) {
        emit(Opcode.SET_ELEMENT, VOID, array, index, value);
    }

    public final Instruction getByte(Value string, Value index) {
        return emit(Opcode.GET_BYTE, I64, string, index);
    }

    public final Instruction getGlobal(Global global) {
        return emit(new Operation(Opcode.GET_GLOBAL, global.type(), global, null), List.of());
    }

    public final void setGlobal(Global global, Value value) {
        emit(new Operation(Opcode.SET_GLOBAL, VOID, global, null), List.of(value));
    }

    public final Instruction hasVectors() {
        return emit(Opcode.HAS_VECTORS, BOOL);
    }

    public final Instruction splat(Value scalar, int lanes) {
        return emit(Opcode.SPLAT, new VectorType((Primitive) scalar.type(), lanes), scalar);
    }

    public final Instruction laneIndices() {
        return emit(Opcode.LANE_INDICES, VectorType.INTEGERS);
    }

    public final Instruction getLane(Value vector, int lane) {
        return emit(Opcode.GET_LANE, ((VectorType) vector.type()).element(), vector, Constant.i64(lane));
    }

    public final Instruction reverse(Value vector) {
        return unary(Opcode.REVERSE, vector);
    }

    public final Instruction getVector(Value arrayOrString, Value index, int lanes) {
        Primitive element = arrayOrString.type() instanceof ArrayType array ? (Primitive) array.element() : I64;
        return emit(Opcode.GET_VECTOR, new VectorType(element, lanes), arrayOrString, index);
    }

    public final void setVector(Value array, Value index, Value vector) {
        emit(Opcode.SET_VECTOR, VOID, array, index, vector);
    }

    public final void endVectors() {
        emit(Opcode.END_VECTORS, VOID);
    }

    public final Instruction call(Value callee, List<? extends Value> arguments) {
        Type result = ((FunctionType) callee.type()).result();
        return emit(new Operation(Opcode.CALL, result), prepend(callee, arguments));
    }

    public final Instruction runtime(Routine routine, Value... arguments) {
        return emit(new Operation(Opcode.RUNTIME, routine.type().result(), routine, null), List.of(arguments));
    }

    /** Calls a routine that can fail. */
    public final Instruction runtime(Routine routine, String message, Value... arguments) {
        return emit(new Operation(Opcode.RUNTIME, routine.type().result(), routine, message), List.of(arguments));
    }

    public final void check(Value condition, String message, Value... shown) {
        emit(new Operation(Opcode.CHECK, VOID, null, message), prepend(condition, List.of(shown)));
    }

    public final void jump(Edge edge) {
        emit(new Operation(Opcode.JUMP, VOID), List.of(), List.of(edge));
    }

    public final void jump(Block target) {
        jump(new Edge(target));
    }

    public final void branch(Value condition, Edge ifTrue, Edge ifFalse) {
        branch(null, condition, ifTrue, ifFalse);
    }

    /** A branch whose condition nearly always holds. */
    public final void likelyBranch(Value condition, Edge ifTrue, Edge ifFalse) {
        branch(BranchHint.LIKELY, condition, ifTrue, ifFalse);
    }

    public final void branch(@Nullable BranchHint hint, Value condition, Edge ifTrue, Edge ifFalse) {
        emit(new Operation(Opcode.BRANCH, VOID, hint, null), List.of(condition), List.of(ifTrue, ifFalse));
    }

    public final void branch(Value condition, Block ifTrue, Block ifFalse) {
        branch(condition, new Edge(ifTrue), new Edge(ifFalse));
    }

    public final void switchOn(Value subject, Cases cases, List<Edge> edges) {
        emit(new Operation(Opcode.SWITCH, VOID, cases, null), List.of(subject), edges);
    }

    /** Returns a value, or nothing if the value is that of a call without a result. */
    public final void returnValue(Value value) {
        emit(new Operation(Opcode.RETURN, VOID), value.type() == VOID ? List.of() : List.of(value));
    }

    public final void returnVoid() {
        emit(Opcode.RETURN, VOID);
    }

    public final void tailCall(Function callee, List<? extends Value> arguments) {
        emit(new Operation(Opcode.TAIL_CALL, VOID), prepend(callee, arguments));
    }

    public final void fail(String message, Value... shown) {
        emit(new Operation(Opcode.FAIL, VOID, null, message), List.of(shown));
    }

    /** Fails as a check does when its condition is false. */
    public final void failAs(Instruction check) {
        at(check.span()).emit(new Operation(Opcode.FAIL, VOID, null, check.message()), check.shownValues());
    }

    private static List<Type> typesOf(Value... values) {
        return Value.typesOf(List.of(values));
    }

    private static List<Value> prepend(Value first, List<? extends Value> rest) {
        List<Value> all = new ArrayList<>(rest.size() + 1);
        all.add(first);
        all.addAll(rest);
        return all;
    }
}

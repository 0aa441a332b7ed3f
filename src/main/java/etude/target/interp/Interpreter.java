package etude.target.interp;

import static java.util.Objects.requireNonNull;

import etude.ir.Arithmetic;
import etude.ir.ArrayType;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.runtime.Failure;
import etude.runtime.Run;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Executes a program one instruction at a time.
 *
 * <p>A number or a boolean is a {@link Long}, encoded as {@link Arithmetic} says; a string is a {@code byte[]}; a
 * function value is its {@link Function}; records and arrays are in {@link Heap}, and vectors in {@link VectorUnit}. A call pushes an
 * {@link ActivationRecord} on the interpreter's own stack, so deep recursion takes none of Java's.
 *
 * <p>Where the behaviour of a compiled program would be undefined, because a precondition is violated, the interpreter
 * throws an {@link IllegalStateException}: the fault is in a front end or a pass.
 */
final class Interpreter implements Runnable {
    private final Program program;
    private final RoutineCaller routines;
    private final CallStack stack = new CallStack();
    private final VectorUnit vectors = new VectorUnit();
    private final Map<Global, @Nullable Object> globals = new HashMap<>();
    private final Map<Constant.Text, byte[]> strings = new HashMap<>();

    Interpreter(Program program, Run run) {
        this.program = program;
        this.routines = new RoutineCaller(run);
    }

    @Override
    public void run() {
        for (Global global : program.globals()) {
            globals.put(global, value(Constant.zero(global.type())));
        }
        stack.push(program.entry(), new Object[0]);
        while (!stack.isEmpty()) {
            ActivationRecord frame = stack.top();
            Instruction instruction = frame.advance();
            try {
                execute(frame, instruction);
            } catch (PreconditionViolation e) {
                String place = frame.function() + " at " + program.source().locate(instruction.span());
                throw new IllegalStateException(e.getMessage() + " in " + instruction.opcode() + " of " + place, e);
            }
        }
    }

    private void execute(ActivationRecord frame, Instruction instruction) {
        switch (instruction.opcode()) {
            case END_VECTORS -> vectors.discardVectors();
            case JUMP -> follow(frame, instruction.edge(0));
            case BRANCH -> follow(frame, instruction.edge(holds(instruction) ? 0 : 1));
            case SWITCH -> follow(frame, instruction.edge(instruction.cases().edgeOf(number(instruction, 0))));
            case CALL -> call(callee(instruction), values(instruction.arguments()));
            case TAIL_CALL -> tailCall(instruction);
            case RETURN -> finishCall(instruction.operandCount() == 0 ? null : operand(instruction, 0));
            case CHECK -> check(instruction);
            case FAIL -> throw failure(instruction);
            case SET_GLOBAL -> globals.put(instruction.global(), operand(instruction, 0));
            case SET_FIELD -> Heap.setField(operand(instruction, 0), instruction.field(), operand(instruction, 1));
            case SET_ELEMENT ->
                Heap.setElement(operand(instruction, 0), number(instruction, 1), operand(instruction, 2));
            default -> frame.define(instruction, evaluateOrFreeMemory(frame, instruction));
        }
    }

    /** A dead value stays in its slot until memory runs out. An allocation has no other effect, so it can be repeated. */
    private @Nullable Object evaluateOrFreeMemory(ActivationRecord frame, Instruction instruction) {
        try {
            return evaluate(frame, instruction);
        } catch (OutOfMemoryError e) {
            if (instruction.effect() != Effect.ALLOCATES) {
                throw e;
            }
            stack.dropDeadValues();
            return evaluate(frame, instruction);
        }
    }

    private @Nullable Object evaluate(ActivationRecord frame, Instruction instruction) {
        if (instruction.type().isVector()) {
            return executeOnVectors(instruction);
        }
        Opcode opcode = instruction.opcode();
        return switch (opcode) {
            case HAS_VECTORS -> 1L;
            case GET_LANE, SET_VECTOR -> executeOnVectors(instruction);
            case DIV, REM -> divide(instruction);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> checked(instruction);
            case EQ, NE -> equality(instruction);
            case CONVERT ->
                Arithmetic.convert(operandType(instruction), (Primitive) instruction.type(), number(instruction, 0));
            case SELECT -> operand(instruction, holds(instruction) ? 1 : 2);
            case NEW_RECORD -> Heap.newRecord(values(instruction.operands()));
            case STACK_RECORD -> Heap.stackRecord(values(instruction.operands()), frame, instruction);
            case GET_FIELD -> Heap.getField(operand(instruction, 0), instruction.field());
            case NEW_ARRAY -> Heap.newArray((ArrayType) instruction.type(), number(instruction, 0));
            case LENGTH -> Heap.length(operand(instruction, 0));
            case GET_ELEMENT, GET_BYTE -> Heap.getElement(operand(instruction, 0), number(instruction, 1));
            case GET_GLOBAL -> globals.get(instruction.global());
            case RUNTIME -> callRoutine(instruction);
            default -> arithmetic(opcode, instruction);
        };
    }

    private @Nullable Object executeOnVectors(Instruction instruction) {
        return vectors.execute(instruction, values(instruction.operands()));
    }

    private long arithmetic(Opcode opcode, Instruction instruction) {
        return opcode.operands().count() == 1
                ? Arithmetic.unary(opcode, operandType(instruction), number(instruction, 0))
                : binary(opcode, instruction);
    }

    private long binary(Opcode opcode, Instruction instruction) {
        return Arithmetic.binary(opcode, operandType(instruction), number(instruction, 0), number(instruction, 1));
    }

    private long divide(Instruction instruction) {
        if (instruction.type().isInteger() && number(instruction, 1) == 0) {
            throw new PreconditionViolation("a divisor of zero");
        }
        return binary(instruction.opcode(), instruction);
    }

    private long checked(Instruction instruction) {
        Opcode opcode = instruction.opcode();
        if (Arithmetic.overflows(opcode, operandType(instruction), number(instruction, 0), number(instruction, 1))) {
            throw failure(instruction);
        }
        return binary(opcode.unchecked(), instruction);
    }

    private long equality(Instruction instruction) {
        Object left = operand(instruction, 0);
        if (left instanceof Long) {
            return binary(instruction.opcode(), instruction);
        }
        boolean same = left == operand(instruction, 1);
        return same == instruction.is(Opcode.EQ) ? 1 : 0;
    }

    private @Nullable Object callRoutine(Instruction instruction) {
        vectors.discardVectors();
        String failure = instruction.hasMessage() ? program.failureText(instruction) : "";
        return routines.call(instruction.routine(), values(instruction.operands()), failure);
    }

    private void check(Instruction instruction) {
        if (!holds(instruction)) {
            throw failure(instruction);
        }
    }

    private Failure failure(Instruction instruction) {
        long[] numbers =
                instruction.shownValues().stream().mapToLong(this::number).toArray();
        return Failure.of(program.failureText(instruction), numbers);
    }

    private void follow(ActivationRecord frame, Edge edge) {
        stopIfInterrupted();
        frame.enter(edge.target(), values(edge.arguments()));
    }

    private Function callee(Instruction call) {
        if (operand(call, 0) instanceof Function function) {
            return function;
        }
        throw new PreconditionViolation("a null function");
    }

    private void call(Function callee, @Nullable Object[] arguments) {
        stopIfInterrupted();
        vectors.discardVectors();
        stack.push(callee, arguments);
    }

    private void tailCall(Instruction call) {
        Function callee = callee(call);
        @Nullable Object[] arguments = values(call.arguments());
        stack.pop();
        call(callee, arguments);
    }

    private void finishCall(@Nullable Object result) {
        stack.pop();
        if (!stack.isEmpty()) {
            stack.top().define(stack.top().current(), result);
        }
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    private static Primitive operandType(Instruction instruction) {
        return (Primitive) instruction.operand(0).type();
    }

    /** Whether the condition holds that is the instruction's first operand. */
    private boolean holds(Instruction instruction) {
        return number(instruction, 0) != 0;
    }

    private long number(Instruction instruction, int index) {
        return number(instruction.operand(index));
    }

    private long number(Value value) {
        return (Long) requireNonNull(value(value));
    }

    private @Nullable Object operand(Instruction instruction, int index) {
        return value(instruction.operand(index));
    }

    private @Nullable Object[] values(List<Value> values) {
        @Nullable Object[] results = new Object[values.size()];
        for (int i = 0; i < results.length; i++) {
            results[i] = value(values.get(i));
        }
        return results;
    }

    private @Nullable Object value(Value value) {
        if (value instanceof Local local) {
            return stack.top().valueOf(local);
        }
        if (value instanceof Constant.Text text) {
            return strings.computeIfAbsent(text, Constant.Text::toByteArray);
        }
        if (value instanceof Constant.Null) {
            return null;
        }
        return value instanceof Function ? value : Long.valueOf(Arithmetic.encode((Constant) value));
    }
}

package etude.target.jvm;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACONST_NULL;
import static org.objectweb.asm.Opcodes.ARRAYLENGTH;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.D2F;
import static org.objectweb.asm.Opcodes.D2I;
import static org.objectweb.asm.Opcodes.D2L;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.F2I;
import static org.objectweb.asm.Opcodes.F2L;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IDIV;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INEG;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.IREM;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;
import static org.objectweb.asm.Opcodes.L2I;
import static org.objectweb.asm.Opcodes.LMUL;
import static org.objectweb.asm.Opcodes.LSHR;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.target.JavaAbi;

/**
 * Writes the code that leaves the value of one of the {@link ExpressionTrees} on the operand stack. The JVM's arithmetic is the
 * IR's, down to MIN / -1 and the conversion of NaN, so most operations are one instruction.
 */
final class ExpressionWriter {
    private final Bytecode code;
    private final Symbols symbols;
    private final ExpressionTrees trees;
    private final LocalSlots slots;
    private final ConditionWriter conditions;
    private final MemoryWriter memory;

    ExpressionWriter(Bytecode code, Symbols symbols, ExpressionTrees trees, LocalSlots slots) {
        this.code = code;
        this.symbols = symbols;
        this.trees = trees;
        this.slots = slots;
        this.conditions = new ConditionWriter(code, trees, this);
        this.memory = new MemoryWriter(code, symbols, this);
    }

    ConditionWriter conditions() {
        return conditions;
    }

    void push(Value value) {
        if (trees.isInlined(value)) {
            compute((Instruction) value);
        } else if (value instanceof Local local) {
            code.local(Kind.of(local).adapt(ILOAD), slots.of(local));
        } else if (value instanceof Constant.Int integer && integer.type() == Primitive.I64) {
            code.pushLong(integer.value());
        } else if (value instanceof Constant.Int integer) {
            code.pushInt((int) integer.value());
        } else if (value instanceof Constant.Real real) {
            code.pushReal(real);
        } else if (value instanceof Constant.Text text) {
            code.field(GETSTATIC, symbols.field(text));
        } else {
            code.op(value.type().isReference() ? ACONST_NULL : ICONST_0);
        }
    }

    void operand(Instruction user, int index) {
        push(user.operand(index));
        code.at(user);
    }

    void operands(Instruction user, int first) {
        for (int i = first; i < user.operandCount(); i++) {
            operand(user, i);
        }
    }

    void longOperand(Instruction user, int index) {
        operand(user, index);
        convert(Kind.of(user.operand(index)), Kind.LONG);
    }

    /**
     * Pushes the low 32 bits of an integer. The IR's lengths and indices are longs and the JVM's are ints, so this
     * avoids converting to long and back where it can.
     */
    void intOperand(Instruction user, int index) {
        Value value = user.operand(index);
        if (value instanceof Constant.Int integer) {
            code.pushInt((int) integer.value());
        } else if (isWidenedInt(value)) {
            computeBeforeWidening((Instruction) value);
            code.at(user);
        } else {
            operand(user, index);
            convert(Kind.of(value), Kind.INT);
        }
    }

    /** Whether {@link #intOperand} loses nothing of a long. */
    boolean fitsInt(Value value) {
        return isWidenedInt(value)
                || (value instanceof Constant.Int integer && integer.value() == (int) integer.value());
    }

    private boolean isWidenedInt(Value value) {
        Instruction definition = trees.inlined(value);
        if (definition == null || definition.type() != Primitive.I64) {
            return false;
        }
        boolean fromInt =
                definition.is(Opcode.CONVERT) && !definition.operand(0).type().isFloat();
        return fromInt || definition.is(Opcode.LENGTH) || definition.is(Opcode.GET_BYTE);
    }

    private void computeBeforeWidening(Instruction instruction) {
        code.at(instruction);
        operand(instruction, 0);
        if (instruction.is(Opcode.LENGTH)) {
            code.op(ARRAYLENGTH);
        } else if (instruction.is(Opcode.GET_BYTE)) {
            intOperand(instruction, 1);
            code.op(BALOAD);
            code.pushInt(0xFF);
            code.op(IAND);
        }
    }

    void compute(Instruction instruction) {
        code.at(instruction);
        switch (instruction.opcode()) {
            case ADD -> arithmetic(instruction, IADD);
            case SUB -> arithmetic(instruction, ISUB);
            case MUL -> arithmetic(instruction, IMUL);
            case DIV -> arithmetic(instruction, IDIV);
            case REM -> arithmetic(instruction, IREM);
            case NEG -> arithmetic(instruction, INEG);
            case AND -> arithmetic(instruction, IAND);
            case OR -> arithmetic(instruction, IOR);
            case XOR -> arithmetic(instruction, IXOR);
            case SHL -> shift(instruction, ISHL);
            case SAR -> shift(instruction, ISHR);
            case SHR -> shift(instruction, IUSHR);
            case SQRT -> squareRoot(instruction);
            case MUL_HIGH -> multiplyHigh(instruction);
            case ADD_CHECKED, SUB_CHECKED, MUL_CHECKED -> checked(instruction);
            case NOT, EQ, NE, LT, LE, GT, GE, BELOW -> conditions.pushTruth(instruction);
            case SELECT -> conditions.select(instruction);
            case CONVERT -> conversion(instruction);
            case NEW_RECORD, STACK_RECORD -> memory.newRecord(instruction);
            case NEW_ARRAY -> memory.newArray(instruction);
            case GET_FIELD, SET_FIELD -> memory.accessField(instruction);
            case GET_ELEMENT, SET_ELEMENT -> memory.accessElement(instruction);
            case GET_GLOBAL, SET_GLOBAL -> memory.accessGlobal(instruction);
            case LENGTH, GET_BYTE -> {
                computeBeforeWidening(instruction);
                code.op(I2L);
            }
            case CALL -> call(instruction);
            case RUNTIME -> routine(instruction);
            case HAS_VECTORS, SPLAT, LANE_INDICES, GET_LANE, REVERSE, GET_VECTOR, SET_VECTOR, END_VECTORS ->
                throw new IllegalArgumentException("the JVM has no vectors");
            case CHECK, JUMP, BRANCH, SWITCH, RETURN, TAIL_CALL, FAIL ->
                throw new IllegalArgumentException(instruction.opcode() + " is not an expression");
        }
    }

    private void arithmetic(Instruction instruction, int intOpcode) {
        operands(instruction, 0);
        code.op(Kind.of(instruction).adapt(intOpcode));
    }

    private void shift(Instruction instruction, int intOpcode) {
        operand(instruction, 0);
        intOperand(instruction, 1);
        code.op(Kind.of(instruction).adapt(intOpcode));
    }

    private void squareRoot(Instruction instruction) {
        operand(instruction, 0);
        convert(Kind.of(instruction), Kind.DOUBLE);
        code.invokeStatic(RuntimeMethods.SQRT);
        convert(Kind.DOUBLE, Kind.of(instruction));
    }

    private void multiplyHigh(Instruction instruction) {
        longOperand(instruction, 0);
        longOperand(instruction, 1);
        if (instruction.type() == Primitive.I64) {
            code.invokeStatic(RuntimeMethods.MULTIPLY_HIGH);
        } else {
            code.op(LMUL);
            code.pushInt(Integer.SIZE);
            code.op(LSHR);
            code.op(L2I);
        }
    }

    private void checked(Instruction instruction) {
        operands(instruction, 0);
        symbols.pushFailureText(code, instruction);
        code.invokeStatic(RuntimeMethods.checked(instruction.opcode(), Kind.of(instruction)));
    }

    private void conversion(Instruction instruction) {
        if (instruction.type() == Primitive.I32) {
            intOperand(instruction, 0);
        } else {
            operand(instruction, 0);
            convert(Kind.of(instruction.operand(0)), Kind.of(instruction));
        }
    }

    private void convert(Kind from, Kind to) {
        if (from == to || (from == Kind.BOOLEAN && to == Kind.INT)) {
            return;
        }
        code.op(
                switch (from) {
                    case LONG -> to == Kind.INT ? L2I : to == Kind.FLOAT ? L2F : L2D;
                    case FLOAT -> to == Kind.INT ? F2I : to == Kind.LONG ? F2L : F2D;
                    case DOUBLE -> to == Kind.INT ? D2I : to == Kind.LONG ? D2L : D2F;
                    default -> to == Kind.LONG ? I2L : to == Kind.FLOAT ? I2F : I2D;
                });
    }

    private void call(Instruction call) {
        operands(call, 1);
        code.invokeStatic(symbols.method(requireNonNull(call.callee())));
    }

    private void routine(Instruction instruction) {
        if (JavaAbi.takesRun(instruction.routine())) {
            code.field(GETSTATIC, MainClass.RUN);
        }
        operands(instruction, 0);
        if (instruction.hasMessage()) {
            symbols.pushFailureText(code, instruction);
        }
        code.invokeStatic(RuntimeMethods.routine(instruction.routine(), symbols.descriptors()));
    }
}

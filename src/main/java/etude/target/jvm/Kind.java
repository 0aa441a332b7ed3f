package etude.target.jvm;

import static org.objectweb.asm.Type.BOOLEAN_TYPE;
import static org.objectweb.asm.Type.DOUBLE_TYPE;
import static org.objectweb.asm.Type.FLOAT_TYPE;
import static org.objectweb.asm.Type.INT_TYPE;
import static org.objectweb.asm.Type.LONG_TYPE;
import static org.objectweb.asm.Type.VOID_TYPE;
import static org.objectweb.asm.Type.getObjectType;

import etude.ir.Primitive;
import etude.ir.Type;
import etude.ir.Value;
import org.objectweb.asm.Opcodes;

/** The classes of values that the JVM's instructions tell apart. */
enum Kind {
    VOID(Primitive.VOID, VOID_TYPE, 0),
    BOOLEAN(Primitive.BOOL, BOOLEAN_TYPE, Opcodes.T_BOOLEAN),
    /** Also a function value, which {@link FunctionValues} has made a number. */
    INT(Primitive.I32, INT_TYPE, Opcodes.T_INT),
    LONG(Primitive.I64, LONG_TYPE, Opcodes.T_LONG),
    FLOAT(Primitive.F32, FLOAT_TYPE, Opcodes.T_FLOAT),
    DOUBLE(Primitive.F64, DOUBLE_TYPE, Opcodes.T_DOUBLE),
    REFERENCE(Primitive.STRING, getObjectType(Classes.OBJECT), 0);

    private final Primitive example;
    private final org.objectweb.asm.Type jvmType;
    private final int arrayCode;

    Kind(Primitive example, org.objectweb.asm.Type jvmType, int arrayCode) {
        this.example = example;
        this.jvmType = jvmType;
        this.arrayCode = arrayCode;
    }

    static Kind of(Type type) {
        if (!(type instanceof Primitive primitive)) {
            return type.isReference() ? REFERENCE : INT;
        }
        return switch (primitive) {
            case VOID -> VOID;
            case BOOL -> BOOLEAN;
            case I32 -> INT;
            case I64 -> LONG;
            case F32 -> FLOAT;
            case F64 -> DOUBLE;
            case STRING -> REFERENCE;
        };
    }

    static Kind of(Value value) {
        return of(value.type());
    }

    /** One of the IR's types of this kind. */
    Type example() {
        return example;
    }

    /** This kind's version of an instruction on ints: {@code LONG.adapt(IADD)} is {@code LADD}. */
    int adapt(int intOpcode) {
        return jvmType.getOpcode(intOpcode);
    }

    /** How many slots a value takes, on the operand stack or among the locals. */
    int size() {
        return jvmType.getSize();
    }

    /** The type of a field or an element of this kind. For a reference it is {@code Object}. */
    String descriptor() {
        return jvmType.getDescriptor();
    }

    /** The operand of {@code newarray}, for a kind that has one. */
    int arrayCode() {
        return arrayCode;
    }
}

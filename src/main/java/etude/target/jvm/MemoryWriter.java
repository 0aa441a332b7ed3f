package etude.target.jvm;

import static org.objectweb.asm.Opcodes.ANEWARRAY;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.IASTORE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;

import etude.ir.ArrayType;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Value;

/** Writes the instructions that make objects, or read and write fields, elements and globals. */
final class MemoryWriter {
    private final Bytecode code;
    private final Symbols symbols;
    private final Descriptors descriptors;
    private final ExpressionWriter expressions;

    MemoryWriter(Bytecode code, Symbols symbols, ExpressionWriter expressions) {
        this.code = code;
        this.symbols = symbols;
        this.descriptors = symbols.descriptors();
        this.expressions = expressions;
    }

    /** A stack record is an object like any other. HotSpot's escape analysis removes it where it can. */
    void newRecord(Instruction record) {
        String className = descriptors.className(record.type());
        code.type(NEW, className);
        code.op(DUP);
        code.invoke(INVOKESPECIAL, Descriptors.constructor(className));
        for (int i = 0; i < record.operandCount(); i++) {
            code.op(DUP);
            expressions.operand(record, i);
            code.field(PUTFIELD, descriptors.field(record.type(), i));
        }
    }

    void newArray(Instruction array) {
        if (expressions.fitsInt(array.operand(0))) {
            expressions.intOperand(array, 0);
        } else {
            expressions.operand(array, 0);
            code.invokeStatic(RuntimeMethods.ARRAY_LENGTH);
        }
        Kind element = elementOf(array);
        if (element == Kind.REFERENCE) {
            code.type(ANEWARRAY, Classes.OBJECT);
        } else {
            code.newPrimitiveArray(element);
        }
    }

    void accessField(Instruction access) {
        expressions.operands(access, 0);
        Member field = descriptors.field(access.operand(0).type(), access.field());
        code.field(access.is(Opcode.GET_FIELD) ? GETFIELD : PUTFIELD, field);
        castResult(access);
    }

    void accessElement(Instruction access) {
        expressions.operand(access, 0);
        expressions.intOperand(access, 1);
        expressions.operands(access, 2);
        code.op(elementOf(access.operand(0)).adapt(access.is(Opcode.GET_ELEMENT) ? IALOAD : IASTORE));
        castResult(access);
    }

    void accessGlobal(Instruction access) {
        expressions.operands(access, 0);
        code.field(access.is(Opcode.GET_GLOBAL) ? GETSTATIC : PUTSTATIC, symbols.field(access.global()));
    }

    private static Kind elementOf(Value array) {
        return Kind.of(((ArrayType) array.type()).element());
    }

    /** Inside an object every reference is an {@code Object}: see {@link Descriptors}. */
    private void castResult(Instruction access) {
        if (access.type().isReference()) {
            code.type(CHECKCAST, descriptors.className(access.type()));
        }
    }
}

package etude.target.jvm;

import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.DCONST_0;
import static org.objectweb.asm.Opcodes.FCONST_0;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.LCONST_0;
import static org.objectweb.asm.Opcodes.NEWARRAY;
import static org.objectweb.asm.Opcodes.SIPUSH;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Primitive;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** Appends instructions to one method, choosing the shortest form of a constant and noting where each came from. */
final class Bytecode {
    private final MethodVisitor method;
    private final SourceFile source;
    private final ClassOutput output;

    /** A span is passed to the output only when an instruction follows, so that no line is listed without any code. */
    private @Nullable Span unannounced;

    private int line;

    Bytecode(MethodVisitor method, SourceFile source, ClassOutput output) {
        this.method = method;
        this.source = source;
        this.output = output;
        method.visitCode();
    }

    /** Says which instruction of the IR the code that follows is for. */
    void at(Instruction instruction) {
        unannounced = instruction.span();
    }

    private MethodVisitor next() {
        Span span = unannounced;
        if (span != null) {
            unannounced = null;
            output.startSpan(method, span);
            int previous = line;
            line = source.line(span.start());
            if (line != previous) {
                output.startLine(method, line);
            }
        }
        return method;
    }

    /** An instruction that has no operand. */
    void op(int opcode) {
        next().visitInsn(opcode);
    }

    void local(int opcode, int slot) {
        next().visitVarInsn(opcode, slot);
    }

    void increment(int slot, int amount) {
        next().visitIincInsn(slot, amount);
    }

    void type(int opcode, String className) {
        next().visitTypeInsn(opcode, className);
    }

    void newPrimitiveArray(Kind element) {
        next().visitIntInsn(NEWARRAY, element.arrayCode());
    }

    void field(int opcode, Member field) {
        next().visitFieldInsn(opcode, field.owner(), field.name(), field.descriptor());
    }

    void invoke(int opcode, Member callee) {
        next().visitMethodInsn(opcode, callee.owner(), callee.name(), callee.descriptor(), false);
    }

    void invokeStatic(Member callee) {
        invoke(INVOKESTATIC, callee);
    }

    void jump(int opcode, Label target) {
        next().visitJumpInsn(opcode, target);
    }

    /** Jumps to the first target for {@code low}, to the second for the next integer, and so on. */
    void tableSwitch(int low, List<Label> targets, Label otherwise) {
        next().visitTableSwitchInsn(low, low + targets.size() - 1, otherwise, targets.toArray(new Label[0]));
    }

    /** Takes the keys in ascending order. */
    void lookupSwitch(int[] keys, List<Label> targets, Label otherwise) {
        next().visitLookupSwitchInsn(otherwise, keys, targets.toArray(new Label[0]));
    }

    void place(Label label) {
        method.visitLabel(label);
    }

    /** Pushes an entry of the constant pool. */
    void constant(Object value) {
        next().visitLdcInsn(value);
    }

    void pushInt(int value) {
        if (-1 <= value && value <= 5) {
            op(ICONST_0 + value);
        } else if (value == (short) value) {
            next().visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
        } else {
            constant(value);
        }
    }

    void pushLong(long value) {
        if (value == 0 || value == 1) {
            op(LCONST_0 + (int) value);
        } else {
            constant(value);
        }
    }

    void pushReal(Constant.Real real) {
        boolean isFloat = real.type() == Primitive.F32;
        // A comparison with 0 would take in -0.0 too.
        if (Double.doubleToLongBits(real.value()) == 0 || real.value() == 1) {
            op((isFloat ? FCONST_0 : DCONST_0) + (int) real.value());
        } else if (isFloat) {
            constant((float) real.value());
        } else {
            constant(real.value());
        }
    }

    void finish() {
        method.visitMaxs(0, 0);
        method.visitEnd();
    }
}

package etude.tools.desugar;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.F2D;
import static org.objectweb.asm.Opcodes.I2D;
import static org.objectweb.asm.Opcodes.I2F;
import static org.objectweb.asm.Opcodes.I2L;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.L2D;
import static org.objectweb.asm.Opcodes.L2F;

import java.util.Map;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes the conversions that Java applies to the arguments and the result of a lambda: casts, boxing and widening. */
final class TypeAdapter {
    private static final Type OBJECT = Type.getType(Object.class);

    private static final Map<Type, Type> BOXES = Map.of(
            Type.BOOLEAN_TYPE, Type.getType(Boolean.class),
            Type.BYTE_TYPE, Type.getType(Byte.class),
            Type.SHORT_TYPE, Type.getType(Short.class),
            Type.CHAR_TYPE, Type.getType(Character.class),
            Type.INT_TYPE, Type.getType(Integer.class),
            Type.LONG_TYPE, Type.getType(Long.class),
            Type.FLOAT_TYPE, Type.getType(Float.class),
            Type.DOUBLE_TYPE, Type.getType(Double.class));

    private TypeAdapter() {}

    static boolean isPrimitive(Type type) {
        return BOXES.containsKey(type);
    }

    static Type box(Type primitive) {
        return requireNonNull(BOXES.get(primitive));
    }

    /** Converts the value on top of the stack. */
    static void convert(MethodVisitor code, Type from, Type to) {
        if (from.equals(to)) {
            return;
        }
        if (isPrimitive(from) && isPrimitive(to)) {
            widen(code, from, to);
        } else if (isPrimitive(from)) {
            String descriptor = Type.getMethodDescriptor(box(from), from);
            code.visitMethodInsn(INVOKESTATIC, box(from).getInternalName(), "valueOf", descriptor, false);
        } else if (isPrimitive(to)) {
            unbox(code, from, to);
        } else if (!to.equals(OBJECT)) {
            code.visitTypeInsn(CHECKCAST, to.getInternalName());
        }
    }

    /** After erasure the class of the box may be unknown, but every box of a number can give any wider number. */
    private static void unbox(MethodVisitor code, Type from, Type to) {
        if (from.equals(box(Type.CHAR_TYPE)) && !to.equals(Type.CHAR_TYPE)) {
            unbox(code, from, Type.CHAR_TYPE);
            widen(code, Type.CHAR_TYPE, to);
            return;
        }
        boolean isNumber = !to.equals(Type.BOOLEAN_TYPE) && !to.equals(Type.CHAR_TYPE);
        String owner = isNumber ? "java/lang/Number" : box(to).getInternalName();
        code.visitTypeInsn(CHECKCAST, owner);
        code.visitMethodInsn(INVOKEVIRTUAL, owner, to.getClassName() + "Value", Type.getMethodDescriptor(to), false);
    }

    /** The types that are narrower than {@code int} are already an {@code int} on the stack. */
    private static void widen(MethodVisitor code, Type from, Type to) {
        if (from.equals(Type.FLOAT_TYPE)) {
            code.visitInsn(F2D);
        } else if (to.equals(Type.DOUBLE_TYPE)) {
            code.visitInsn(from.equals(Type.LONG_TYPE) ? L2D : I2D);
        } else if (to.equals(Type.FLOAT_TYPE)) {
            code.visitInsn(from.equals(Type.LONG_TYPE) ? L2F : I2F);
        } else if (to.equals(Type.LONG_TYPE)) {
            code.visitInsn(I2L);
        }
    }
}

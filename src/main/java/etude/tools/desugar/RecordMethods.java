package etude.tools.desugar;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.CHECKCAST;
import static org.objectweb.asm.Opcodes.F_SAME;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.ICONST_1;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IMUL;
import static org.objectweb.asm.Opcodes.INSTANCEOF;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.IRETURN;

import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Writes out the {@code equals} and {@code hashCode} that {@link java.lang.runtime.ObjectMethods} would make for a
 * record. They give the same results, so hash tables keep their order. A record's own {@code toString} serves only for
 * debugging, and is left to the JVM.
 */
final class RecordMethods {
    private static final String OBJECTS = "java/util/Objects";

    private final String record;
    private final List<Handle> fields;
    private final MethodNode code;

    private RecordMethods(String record, InvokeDynamicInsnNode site, MethodNode code) {
        this.record = record;
        this.code = code;
        // The first two arguments are the class and the names of its components.
        fields = List.of(site.bsmArgs).subList(2, site.bsmArgs.length).stream()
                .map(Handle.class::cast)
                .toList();
    }

    static void expand(ClassNode type) {
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site
                        && site.bsm.getOwner().equals("java/lang/runtime/ObjectMethods")
                        && !site.name.equals("toString")) {
                    new RecordMethods(type.name, site, method).replaceBody();
                }
            }
        }
    }

    private void replaceBody() {
        code.instructions.clear();
        code.localVariables.clear();
        if (code.name.equals("equals")) {
            writeEquals();
        } else {
            writeHashCode();
        }
    }

    /** {@code return other instanceof R that && Objects.equals(a, that.a) && Integer.compare(b, that.b) == 0;} */
    private void writeEquals() {
        Label differs = new Label();
        code.visitVarInsn(ALOAD, 1);
        code.visitTypeInsn(INSTANCEOF, record);
        code.visitJumpInsn(IFEQ, differs);
        for (Handle field : fields) {
            code.visitVarInsn(ALOAD, 0);
            read(field);
            code.visitVarInsn(ALOAD, 1);
            code.visitTypeInsn(CHECKCAST, record);
            read(field);
            jumpIfUnequal(Type.getType(field.getDesc()), differs);
        }
        code.visitInsn(ICONST_1);
        code.visitInsn(IRETURN);
        code.visitLabel(differs);
        code.visitFrame(F_SAME, 0, null, 0, null);
        code.visitInsn(ICONST_0);
        code.visitInsn(IRETURN);
    }

    private void jumpIfUnequal(Type type, Label target) {
        if (TypeAdapter.isPrimitive(type)) {
            callOnBox(type, "compare", Type.getMethodDescriptor(Type.INT_TYPE, type, type));
            code.visitJumpInsn(IFNE, target);
        } else {
            code.visitMethodInsn(INVOKESTATIC, OBJECTS, "equals", "(Ljava/lang/Object;Ljava/lang/Object;)Z", false);
            code.visitJumpInsn(IFEQ, target);
        }
    }

    /** {@code return (0 * 31 + Objects.hashCode(a)) * 31 + Integer.hashCode(b);} */
    private void writeHashCode() {
        code.visitInsn(ICONST_0);
        for (Handle field : fields) {
            code.visitIntInsn(BIPUSH, 31);
            code.visitInsn(IMUL);
            code.visitVarInsn(ALOAD, 0);
            read(field);
            hash(Type.getType(field.getDesc()));
            code.visitInsn(IADD);
        }
        code.visitInsn(IRETURN);
    }

    private void hash(Type type) {
        if (TypeAdapter.isPrimitive(type)) {
            callOnBox(type, "hashCode", Type.getMethodDescriptor(Type.INT_TYPE, type));
        } else {
            code.visitMethodInsn(INVOKESTATIC, OBJECTS, "hashCode", "(Ljava/lang/Object;)I", false);
        }
    }

    private void read(Handle field) {
        code.visitFieldInsn(GETFIELD, record, field.getName(), field.getDesc());
    }

    private void callOnBox(Type primitive, String method, String descriptor) {
        code.visitMethodInsn(INVOKESTATIC, TypeAdapter.box(primitive).getInternalName(), method, descriptor, false);
    }
}

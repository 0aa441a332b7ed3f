package etude.tools.desugar;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ARETURN;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GETFIELD;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.H_INVOKESTATIC;
import static org.objectweb.asm.Opcodes.H_NEWINVOKESPECIAL;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.IRETURN;
import static org.objectweb.asm.Opcodes.NEW;
import static org.objectweb.asm.Opcodes.PUTFIELD;
import static org.objectweb.asm.Opcodes.PUTSTATIC;
import static org.objectweb.asm.Opcodes.RETURN;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;

/**
 * Writes the class that {@link java.lang.invoke.LambdaMetafactory} would make for one lambda or method reference. For
 * {@code x -> x + n}, whose body javac has moved to the method {@code body}, it is:
 *
 * <pre>
 * final class Host$$Lambda0 implements Function {
 *     private final int captured0;
 *     private Host$$Lambda0(int n) { captured0 = n; }
 *     static Function create(int n) { return new Host$$Lambda0(n); }
 *     public Object apply(Object x) { return Host.body(captured0, (Integer) x); }
 * }
 * </pre>
 */
final class LambdaClass {
    private static final String OBJECT = "java/lang/Object";
    private static final String FACTORY = "create";
    private static final String INSTANCE = "INSTANCE";

    private final String name;
    private final InvokeDynamicInsnNode site;
    private final Type[] captured;
    private final Type implemented;

    /** The type of the interface's method, with its type variables erased. */
    private final Type erased;

    /** The same, with the types that they stand for in this lambda. */
    private final Type instantiated;

    private final Handle body;

    LambdaClass(String name, InvokeDynamicInsnNode site) {
        this.name = name;
        this.site = site;
        captured = Type.getArgumentTypes(site.desc);
        implemented = Type.getReturnType(site.desc);
        erased = (Type) site.bsmArgs[0];
        body = (Handle) site.bsmArgs[1];
        instantiated = (Type) site.bsmArgs[2];
    }

    /** A lambda that is serializable or needs bridge methods has another bootstrap method, and is left to the JVM. */
    static boolean canReplace(InvokeDynamicInsnNode site) {
        return site.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
                && site.bsm.getName().equals("metafactory");
    }

    /** The instruction that takes the place of the {@code invokedynamic}, with the same operands and result. */
    MethodInsnNode creation() {
        return new MethodInsnNode(INVOKESTATIC, name, FACTORY, site.desc);
    }

    ClassNode write(int version) {
        ClassNode type = new ClassNode();
        String[] interfaces = {implemented.getInternalName()};
        type.visit(version, ACC_FINAL | ACC_SUPER | ACC_SYNTHETIC, name, null, OBJECT, interfaces);
        writeConstructor(type);
        writeFactory(type);
        writeMethod(type.visitMethod(ACC_PUBLIC, site.name, erased.getDescriptor(), null, null));
        return type;
    }

    private String constructorDescriptor() {
        return Type.getMethodDescriptor(Type.VOID_TYPE, captured);
    }

    private void writeConstructor(ClassNode type) {
        MethodVisitor code = type.visitMethod(ACC_PRIVATE, "<init>", constructorDescriptor(), null, null);
        code.visitVarInsn(ALOAD, 0);
        code.visitMethodInsn(INVOKESPECIAL, OBJECT, "<init>", "()V", false);
        int slot = 1;
        for (int i = 0; i < captured.length; i++) {
            type.visitField(ACC_PRIVATE | ACC_FINAL, "captured" + i, captured[i].getDescriptor(), null, null);
            code.visitVarInsn(ALOAD, 0);
            slot = load(code, captured[i], slot);
            code.visitFieldInsn(PUTFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        code.visitInsn(RETURN);
    }

    private void writeFactory(ClassNode type) {
        MethodVisitor code = type.visitMethod(ACC_STATIC, FACTORY, site.desc, null, null);
        if (captured.length == 0) {
            writeOnlyInstance(type);
            code.visitFieldInsn(GETSTATIC, name, INSTANCE, implemented.getDescriptor());
        } else {
            construct(code);
        }
        code.visitInsn(ARETURN);
    }

    private void writeOnlyInstance(ClassNode type) {
        type.visitField(ACC_PRIVATE | ACC_STATIC | ACC_FINAL, INSTANCE, implemented.getDescriptor(), null, null);
        MethodVisitor code = type.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
        construct(code);
        code.visitFieldInsn(PUTSTATIC, name, INSTANCE, implemented.getDescriptor());
        code.visitInsn(RETURN);
    }

    private void construct(MethodVisitor code) {
        code.visitTypeInsn(NEW, name);
        code.visitInsn(DUP);
        int slot = 0;
        for (Type value : captured) {
            slot = load(code, value, slot);
        }
        code.visitMethodInsn(INVOKESPECIAL, name, "<init>", constructorDescriptor(), false);
    }

    private void writeMethod(MethodVisitor code) {
        boolean constructs = body.getTag() == H_NEWINVOKESPECIAL;
        if (constructs) {
            code.visitTypeInsn(NEW, body.getOwner());
            code.visitInsn(DUP);
        }
        pushOperands(code);
        code.visitMethodInsn(callOpcode(), body.getOwner(), body.getName(), body.getDesc(), body.isInterface());
        // A method without a result just leaves that of the body on the stack.
        if (erased.getReturnType().getSort() != Type.VOID) {
            Type result = constructs ? Type.getObjectType(body.getOwner()) : Type.getReturnType(body.getDesc());
            TypeAdapter.convert(code, result, erased.getReturnType());
        }
        code.visitInsn(erased.getReturnType().getOpcode(IRETURN));
    }

    private void pushOperands(MethodVisitor code) {
        for (int i = 0; i < captured.length; i++) {
            code.visitVarInsn(ALOAD, 0);
            code.visitFieldInsn(GETFIELD, name, "captured" + i, captured[i].getDescriptor());
        }
        Type[] given = erased.getArgumentTypes();
        Type[] actual = instantiated.getArgumentTypes();
        List<Type> wanted = operandTypes();
        int slot = 1;
        for (int i = 0; i < given.length; i++) {
            slot = load(code, given[i], slot);
            TypeAdapter.convert(code, given[i], actual[i]);
            TypeAdapter.convert(code, actual[i], wanted.get(captured.length + i));
        }
    }

    /** The body's receiver, if it has one, and its parameters. */
    private List<Type> operandTypes() {
        List<Type> types = new ArrayList<>(List.of(Type.getArgumentTypes(body.getDesc())));
        if (body.getTag() != H_INVOKESTATIC && body.getTag() != H_NEWINVOKESPECIAL) {
            types.add(0, Type.getObjectType(body.getOwner()));
        }
        return types;
    }

    /** Another class of the nest calls a private method as it would a virtual one. */
    private int callOpcode() {
        return switch (body.getTag()) {
            case H_INVOKESTATIC -> INVOKESTATIC;
            case H_NEWINVOKESPECIAL -> INVOKESPECIAL;
            default -> body.isInterface() ? INVOKEINTERFACE : INVOKEVIRTUAL;
        };
    }

    /** Pushes a parameter, and returns the slot of the next. */
    private static int load(MethodVisitor code, Type type, int slot) {
        code.visitVarInsn(type.getOpcode(ILOAD), slot);
        return slot + type.getSize();
    }
}

package etude.target.jvm;

import etude.ir.Program;
import etude.target.Invocation;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Runs a program as {@link JvmTarget} does, but so that an interrupt ends it. Java cannot stop a thread from outside,
 * so each method and each jump gets a call of {@link #poll} in front of it.
 */
public final class InterruptibleJvm {
    private InterruptibleJvm() {}

    public static int run(Program program, Invocation invocation) throws IOException {
        Map<String, byte[]> classFiles = new HashMap<>(ClassFiles.of(program));
        classFiles.replaceAll((name, bytes) -> withPolling(bytes));
        return new ProgramLoader(classFiles)
                .instantiate()
                .execute(invocation.arguments(), invocation.in(), invocation.out(), invocation.err());
    }

    public static void poll() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException();
        }
    }

    private static byte[] withPolling(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        ClassWriter writer = new ClassWriter(reader, 0);
        ClassVisitor rewriter = new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                return new Polling(super.visitMethod(access, name, type, generic, thrown));
            }
        };
        reader.accept(rewriter, 0);
        return writer.toByteArray();
    }

    private static final class Polling extends MethodVisitor {
        Polling(MethodVisitor next) {
            super(Opcodes.ASM9, next);
        }

        @Override
        public void visitCode() {
            super.visitCode();
            callPoll();
        }

        @Override
        public void visitJumpInsn(int opcode, Label label) {
            callPoll();
            super.visitJumpInsn(opcode, label);
        }

        private void callPoll() {
            visitMethodInsn(Opcodes.INVOKESTATIC, Type.getInternalName(InterruptibleJvm.class), "poll", "()V", false);
        }
    }
}

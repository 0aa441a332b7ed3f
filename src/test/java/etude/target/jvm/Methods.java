package etude.target.jvm;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Reads facts about the methods in class files. */
final class Methods {
    static final class Method extends MethodVisitor {
        final String name;
        final List<Integer> lines = new ArrayList<>();
        int lastOffset;
        int maxLocals;

        Method(String name) {
            super(Opcodes.ASM9);
            this.name = name;
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            lines.add(line);
        }

        @Override
        public void visitMaxs(int maxStack, int maxLocals) {
            this.maxLocals = maxLocals;
        }
    }

    private Methods() {}

    static List<Method> in(Map<String, byte[]> classFiles) {
        List<Method> methods = new ArrayList<>();
        ClassVisitor collector = new ClassVisitor(Opcodes.ASM9) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String generic, String[] thrown) {
                methods.add(new Method(name));
                return methods.get(methods.size() - 1);
            }
        };
        for (byte[] bytes : classFiles.values()) {
            new ClassReader(bytes) {
                @Override
                protected void readBytecodeInstructionOffset(int offset) {
                    methods.get(methods.size() - 1).lastOffset = offset;
                }
            }.accept(collector, ClassReader.SKIP_FRAMES);
        }
        return methods;
    }
}

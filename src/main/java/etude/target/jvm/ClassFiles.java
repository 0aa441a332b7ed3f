package etude.target.jvm;

import etude.ir.Program;
import java.util.LinkedHashMap;
import java.util.Map;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/** The output that makes class files. */
final class ClassFiles implements ClassOutput {
    /** A class file has 16 bits for a line number. */
    private static final int LAST_LINE = 0xFFFF;

    private final Map<String, ClassWriter> writers = new LinkedHashMap<>();

    private ClassFiles() {}

    /** Compiles a program, and returns the bytes of each class under its name. */
    static Map<String, byte[]> of(Program program) {
        ClassFiles output = new ClassFiles();
        ProgramWriter.write(program, output);
        Map<String, byte[]> files = new LinkedHashMap<>();
        for (Map.Entry<String, ClassWriter> each : output.writers.entrySet()) {
            files.put(each.getKey(), each.getValue().toByteArray());
        }
        return files;
    }

    @Override
    public ClassVisitor open(String name) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
            // ASM would load both classes. But two classes meet only in a slot that nothing reads any more.
            @Override
            protected String getCommonSuperClass(String first, String second) {
                return Classes.OBJECT;
            }
        };
        writers.put(name, writer);
        return writer;
    }

    @Override
    public void startLine(MethodVisitor method, int line) {
        if (line <= LAST_LINE) {
            Label here = new Label();
            method.visitLabel(here);
            method.visitLineNumber(line, here);
        }
    }
}

package etude.tools.desugar;

import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;

/**
 * Adds stack map frames to the classes of ASM and picocli, which are compiled for Java 5 and so have none. The JVM
 * verifies such a class on every start, even if it is in the class-data archive. A class with frames is verified once,
 * when the archive is made. JDK 17 also fails to link picocli without them, if it is archived from the boot class path.
 */
final class StackMaps {
    private StackMaps() {}

    static boolean areWantedFor(String file) {
        return file.endsWith(".class") && (file.startsWith("org/objectweb/asm/") || file.startsWith("picocli/"));
    }

    static byte[] add(byte[] classFile) {
        ClassNode type = new ClassNode();
        new ClassReader(classFile).accept(type, 0);
        type.version = Opcodes.V1_8;
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
        type.accept(writer);
        return writer.toByteArray();
    }
}

package etude.tools.desugar;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Rewrites Etude's jar so that its lambdas and records need no linking at run time.
 *
 * <p>Javac compiles a lambda, and a record's {@code equals} and {@code hashCode}, to an {@code invokedynamic}
 * instruction. The first time that one runs, the JVM builds the code behind it from method handles. A short compilation
 * reaches hundreds of them, and would spend more time on that than on compiling. So the build writes this code ahead of
 * time: a {@link LambdaClass} for each lambda, and the {@link RecordMethods} of each record. Android's build tools do
 * the same, and call it desugaring. The same step adds {@link StackMaps} to two libraries.
 */
public final class Desugar {
    /** All entries have one date, so that the same sources give the same jar. */
    private static final LocalDateTime DATE = LocalDateTime.of(2026, 1, 1, 0, 0);

    private final Map<String, ClassNode> classes = new LinkedHashMap<>();

    private Desugar() {}

    /** Takes the jar, which must also be on the class path, and replaces it. */
    public static void main(String[] arguments) throws IOException {
        Path jar = Path.of(arguments[0]);
        Map<String, byte[]> entries = read(jar);
        List<byte[]> ours = new ArrayList<>();
        entries.forEach((name, bytes) -> {
            if (name.startsWith("etude/") && name.endsWith(".class")) {
                ours.add(bytes);
            }
        });
        rewrite(ours).forEach((name, bytes) -> entries.put(name + ".class", bytes));
        entries.replaceAll((name, bytes) -> StackMaps.areWantedFor(name) ? StackMaps.add(bytes) : bytes);
        Path draft = Path.of(jar + ".draft");
        write(entries, draft);
        Files.move(draft, jar, StandardCopyOption.REPLACE_EXISTING);
    }

    /** Returns the rewritten classes and the new ones, by internal name. A nested class needs its outermost one too. */
    static Map<String, byte[]> rewrite(Collection<byte[]> classFiles) {
        Desugar desugar = new Desugar();
        for (byte[] bytes : classFiles) {
            ClassNode type = new ClassNode();
            new ClassReader(bytes).accept(type, 0);
            desugar.classes.put(type.name, type);
        }
        for (ClassNode type : List.copyOf(desugar.classes.values())) {
            RecordMethods.expand(type);
            desugar.replaceLambdas(type);
        }
        Map<String, byte[]> rewritten = new LinkedHashMap<>();
        for (ClassNode type : desugar.classes.values()) {
            ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
            type.accept(writer);
            rewritten.put(type.name, writer.toByteArray());
        }
        return rewritten;
    }

    private void replaceLambdas(ClassNode type) {
        // The body of a lambda is a private method, which only the members of its class's nest may call.
        ClassNode nestHost = type.nestHostClass == null ? type : requireNonNull(classes.get(type.nestHostClass));
        int count = 0;
        for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
                if (instruction instanceof InvokeDynamicInsnNode site && LambdaClass.canReplace(site)) {
                    LambdaClass lambda = new LambdaClass(type.name + "$$Lambda" + count++, site);
                    ClassNode written = lambda.write(type.version);
                    written.visitNestHost(nestHost.name);
                    nestHost.visitNestMember(written.name);
                    classes.put(written.name, written);
                    method.instructions.set(site, lambda.creation());
                }
            }
        }
    }

    private static Map<String, byte[]> read(Path jar) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        try (ZipFile zip = new ZipFile(jar.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return entries;
    }

    private static void write(Map<String, byte[]> entries, Path jar) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
            for (Map.Entry<String, byte[]> each : entries.entrySet()) {
                ZipEntry entry = new ZipEntry(each.getKey());
                entry.setTimeLocal(DATE);
                zip.putNextEntry(entry);
                zip.write(each.getValue());
            }
        }
    }
}

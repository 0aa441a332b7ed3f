package etude.target.jvm;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.objectweb.asm.ClassReader;

/**
 * Packs a program's classes, and those of the run-time library that they lead to, into a runnable jar. The entries are
 * sorted, uncompressed and all of one date, so the same program gives the same bytes everywhere.
 */
final class Jar {
    private static final String MANIFEST = "Manifest-Version: 1.0\r\nMain-Class: " + MainClass.NAME + "\r\n\r\n";
    private static final LocalDateTime DATE = LocalDateTime.of(2000, 1, 1, 0, 0);

    /** The tag of a class in a constant pool: JVM specification, section 4.4. */
    private static final int CONSTANT_CLASS = 7;

    private Jar() {}

    static void write(Map<String, byte[]> classFiles, Path output) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(output)))) {
            add(zip, JarFile.MANIFEST_NAME, MANIFEST.getBytes(StandardCharsets.UTF_8));
            for (Map.Entry<String, byte[]> file : withRuntime(classFiles).entrySet()) {
                add(zip, file.getKey() + ".class", file.getValue());
            }
        }
    }

    private static Map<String, byte[]> withRuntime(Map<String, byte[]> classFiles) throws IOException {
        Map<String, byte[]> all = new TreeMap<>(classFiles);
        Queue<byte[]> unscanned = new ArrayDeque<>(classFiles.values());
        while (!unscanned.isEmpty()) {
            for (String name : classesNamedIn(unscanned.remove())) {
                if (name.startsWith(RuntimeMethods.PACKAGE) && !all.containsKey(name)) {
                    byte[] bytes = runtimeClass(name);
                    all.put(name, bytes);
                    unscanned.add(bytes);
                }
            }
        }
        return all;
    }

    private static List<String> classesNamedIn(byte[] classFile) {
        ClassReader reader = new ClassReader(classFile);
        char[] buffer = new char[reader.getMaxStringLength()];
        List<String> names = new ArrayList<>();
        for (int i = 1; i < reader.getItemCount(); i++) {
            // The second half of a long or a double has no offset.
            int offset = reader.getItem(i);
            if (offset > 0 && reader.readByte(offset - 1) == CONSTANT_CLASS) {
                names.add(reader.readUTF8(offset, buffer));
            }
        }
        return names;
    }

    private static byte[] runtimeClass(String name) throws IOException {
        try (InputStream in = requireNonNull(Jar.class.getResourceAsStream("/" + name + ".class"), name)) {
            return in.readAllBytes();
        }
    }

    private static void add(ZipOutputStream zip, String name, byte[] bytes) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        ZipEntry entry = new ZipEntry(name);
        entry.setMethod(ZipEntry.STORED);
        entry.setSize(bytes.length);
        entry.setCrc(checksum.getValue());
        entry.setTimeLocal(DATE);
        zip.putNextEntry(entry);
        zip.write(bytes);
    }
}

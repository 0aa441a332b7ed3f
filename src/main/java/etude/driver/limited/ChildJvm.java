package etude.driver.limited;

import java.io.File;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Builds the command that starts {@link ChildMain}, with the same Java and the same classes as this process. */
final class ChildJvm {
    /** The compiler shares the heap with the program, so the heap is larger than the limit by this amount. */
    private static final long COMPILER_BYTES = 32L << 20;

    /** A JVM does not start if it cannot reserve addresses for all of its heap. */
    private static final long MAX_HEAP_BYTES = 128L << 30;

    /**
     * The launcher's options, which that script explains, and one that keeps the JVM's messages out of the program's
     * output.
     */
    private static final List<String> OPTIONS = List.of(
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-XX:StackReservedPages=0",
            "-Xshare:auto",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:ArchiveRelocationMode=0",
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr");

    private ChildJvm() {}

    static ProcessBuilder command(Path folder, long memoryBytes) {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(OPTIONS);
        command.add("-Xmx" + (Math.min(memoryBytes, MAX_HEAP_BYTES) + COMPILER_BYTES));
        command.add("-XX:ErrorFile=" + folder.resolve("crash"));
        Set<String> classPath = classPath();
        if (classPath.size() == 1) {
            command.addAll(archiveOptions(classPath.iterator().next()));
        }
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), ChildMain.class.getName()));
        command.addAll(
                List.of(folder.toString(), Long.toString(ProcessHandle.current().pid())));

        ProcessBuilder builder = new ProcessBuilder(command);
        Map<String, String> environment = builder.environment();
        // These variables are meant for the host process: they may name an agent, a debugger's port or a larger heap.
        environment.keySet().removeAll(List.of("JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS"));
        environment.put("TMPDIR", folder.toString());
        // A native program inherits these.
        environment.put("ETUDE_HEAP_BYTES", Long.toString(memoryBytes));
        environment.put("ETUDE_UNBUFFERED", "1");
        return builder;
    }

    /**
     * The options for using this JVM's class-data archive, if it was given one. The launcher makes it with Etude's jar
     * as the whole class path, and on the boot class path too.
     */
    private static List<String> archiveOptions(String jar) {
        return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                .filter(option -> option.startsWith("-XX:SharedArchiveFile="))
                .flatMap(option -> Stream.of(option, "-Xbootclasspath/a:" + jar))
                .toList();
    }

    /** Etude's own jar or folder, and then every place where its class loader may find the libraries. */
    private static Set<String> classPath() {
        Set<String> entries = new LinkedHashSet<>();
        CodeSource own = ChildJvm.class.getProtectionDomain().getCodeSource();
        if (own != null && own.getLocation() != null) {
            fileOf(own.getLocation()).ifPresent(entries::add);
        }
        for (ClassLoader loader = ChildJvm.class.getClassLoader(); loader != null; loader = loader.getParent()) {
            if (loader instanceof URLClassLoader listed) {
                for (URL url : listed.getURLs()) {
                    fileOf(url).ifPresent(entries::add);
                }
            }
        }
        for (String property : List.of("java.class.path", "jdk.module.path")) {
            for (String entry : System.getProperty(property, "").split(File.pathSeparator, -1)) {
                if (!entry.isEmpty()) {
                    entries.add(canonical(new File(entry)));
                }
            }
        }
        return entries;
    }

    private static Optional<String> fileOf(URL url) {
        try {
            return Optional.of(canonical(new File(url.toURI())));
        } catch (URISyntaxException | IllegalArgumentException noFile) {
            return Optional.empty();
        }
    }

    private static String canonical(File file) {
        try {
            return file.getCanonicalPath();
        } catch (IOException unreachable) {
            return file.getAbsolutePath();
        }
    }
}

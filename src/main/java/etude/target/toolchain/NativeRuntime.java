package etude.target.toolchain;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import etude.process.Scratch;
import etude.target.TargetException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The C run-time library as an object file. It is compiled once and kept in the user's cache folder, under a name that
 * is a hash of all that went into it. So an entry is never stale, and two processes that make it at once agree.
 */
final class NativeRuntime {
    static final List<String> FILES = List.of(
            "runtime.h",
            "internal.h",
            "heap.h",
            "allocate.h",
            "allocate.c",
            "arguments.c",
            "blocks.c",
            "buffers.c",
            "collector.c",
            "conversions.c",
            "decimal.c",
            "failure.c",
            "float_text.c",
            "host.c",
            "input.c",
            "limit.c",
            "mark.c",
            "mathematics.c",
            "numerals.c",
            "output.c",
            "printing.c",
            "report.c",
            "start.c",
            "strings.c",
            "text.c");

    private static final String WHOLE_LIBRARY = "runtime.c";
    private static final String OBJECT = "runtime.o";
    private static final List<String> ARGUMENTS =
            List.of("-std=c11", "-O2", "-fPIE", "-pthread", "-c", WHOLE_LIBRARY, "-o", OBJECT);

    private final CCompiler compiler;
    private final Map<String, String> environment;

    NativeRuntime(CCompiler compiler, Map<String, String> environment) {
        this.compiler = compiler;
        this.environment = environment;
    }

    /** The object file, which lasts at least as long as {@code scratch}. */
    Path object(Scratch scratch) throws TargetException, IOException {
        Path folder = cacheFolder();
        if (folder == null) {
            return compile(scratch);
        }
        Path cached = folder.resolve("runtime-" + hash() + ".o");
        if (Files.isReadable(cached) && Files.size(cached) > 0) {
            return cached;
        }
        Path object = compile(scratch);
        try {
            Files.createDirectories(folder);
            AtomicFile.write(cached, file -> Files.copy(object, file));
        } catch (InterruptedIOException e) {
            throw e;
        } catch (IOException cacheIsNotWritable) {
            // The next build compiles the library again, and nothing else is lost.
        }
        return object;
    }

    /**
     * The place that the XDG Base Directory Specification gives, which says to ignore a relative path. Null if the user
     * has no home, or one that Java cannot name in this locale.
     */
    private @Nullable Path cacheFolder() {
        File chosen = new File(environment.getOrDefault("XDG_CACHE_HOME", ""));
        String home = environment.getOrDefault("HOME", System.getProperty("user.home"));
        File folder = new File(chosen.isAbsolute() ? chosen : new File(home, ".cache"), "etude");
        try {
            return folder.isAbsolute() ? folder.toPath() : null;
        } catch (InvalidPathException notInThisLocale) {
            return null;
        }
    }

    /** As one translation unit, the library takes one run of the compiler and can be inlined across its files. */
    private Path compile(Scratch scratch) throws TargetException, IOException {
        StringBuilder includes = new StringBuilder();
        for (String name : FILES) {
            Files.write(scratch.file(name), read(name));
            includes.append("#include \"").append(name).append("\"\n");
        }
        Files.writeString(scratch.file(WHOLE_LIBRARY), includes);
        compiler.run("compile the run-time library", ARGUMENTS, scratch.folder(), scratch);
        return scratch.file(OBJECT);
    }

    private String hash() throws IOException {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            digest.update((compiler.identity() + ARGUMENTS).getBytes(UTF_8));
            for (String name : FILES) {
                digest.update(read(name));
            }
            return HexFormat.of().formatHex(digest.digest(), 0, 16);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java platform has SHA-256", e);
        }
    }

    static byte[] read(String name) throws IOException {
        try (InputStream in = NativeRuntime.class.getResourceAsStream("/etude/runtime/" + name)) {
            return requireNonNull(in, name).readAllBytes();
        }
    }
}

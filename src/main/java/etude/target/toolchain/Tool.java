package etude.target.toolchain;

import etude.target.TargetException;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A program that Etude needs from the system, and how to find it.
 *
 * @param variable the environment variable by which the user can name it
 * @param names what it may be called on the PATH, best first; each may also have a version, as in {@code gcc-14}
 * @param preferredFrom the lowest version at which a name with a version is better than a plain one
 * @param requirement a condition of the C preprocessor that holds if the program can take what Etude generates
 * @param advice what to do if there is none
 */
record Tool(String variable, List<String> names, int preferredFrom, String requirement, String advice) {
    static final int NEVER = Integer.MAX_VALUE;

    static final Tool CC = new Tool(
            "ETUDE_CC",
            List.of("cc", "gcc", "clang"),
            NEVER,
            "defined __x86_64__ && defined __linux__",
            "install gcc or clang, name a C compiler in ETUDE_CC, or use --target jvm");

    /** A newer clang optimizes better, and a system's plain one is often years old. */
    static final Tool CLANG = new Tool(
            "ETUDE_CLANG",
            List.of("clang"),
            14,
            "__clang_major__ >= 14",
            "install clang 14 or later, name it in ETUDE_CLANG, or use --target jvm");

    /** Whether the user has named the program, or it is on the PATH. */
    boolean exists(Map<String, String> environment) {
        return isNamed(environment) || search(folders(environment)) != null;
    }

    boolean isNamed(Map<String, String> environment) {
        return !environment.getOrDefault(variable, "").isEmpty();
    }

    /** Whether a program with just this name is on the PATH. */
    static boolean isOnPath(String name, Map<String, String> environment) {
        return named(name, folders(environment)) != null;
    }

    /** The absolute path of the program. */
    Path find(Map<String, String> environment) throws TargetException {
        List<File> folders = folders(environment);
        String chosen = environment.getOrDefault(variable, "");
        File program = chosen.isEmpty() ? search(folders) : named(chosen, folders);
        if (program == null) {
            String problem = chosen.isEmpty()
                    ? "there is no `" + names.get(0) + "` on the PATH"
                    : variable + " is `" + chosen + "`, which is not a program";
            throw new TargetException(problem + "; " + advice);
        }
        return program.toPath().toAbsolutePath();
    }

    private static List<File> folders(Map<String, String> environment) {
        List<File> folders = new ArrayList<>();
        for (String folder : environment.getOrDefault("PATH", "").split(File.pathSeparator, -1)) {
            folders.add(new File(folder).getAbsoluteFile());
        }
        return folders;
    }

    private @Nullable File search(List<File> folders) {
        for (String name : names) {
            File preferred = preferredFrom == NEVER ? null : newestVersion(name + "-", preferredFrom, folders);
            File program = preferred != null ? preferred : named(name, folders);
            if (program != null) {
                return program;
            }
        }
        for (String name : names) {
            File program = newestVersion(name + "-", 1, folders);
            if (program != null) {
                return program;
            }
        }
        return null;
    }

    private static @Nullable File named(String name, List<File> folders) {
        if (name.contains(File.separator)) {
            return isProgram(new File(name)) ? new File(name) : null;
        }
        for (File folder : folders) {
            if (isProgram(new File(folder, name))) {
                return new File(folder, name);
            }
        }
        return null;
    }

    private static @Nullable File newestVersion(String prefix, int lowest, List<File> folders) {
        File newest = null;
        int newestVersion = lowest - 1;
        for (File folder : folders) {
            for (File file : Objects.requireNonNullElse(folder.listFiles(), new File[0])) {
                int version = version(file.getName(), prefix);
                if (version > newestVersion && isProgram(file)) {
                    newest = file;
                    newestVersion = version;
                }
            }
        }
        return newest;
    }

    /** The 14 of {@code gcc-14}, and 0 for other names, such as {@code gcc-ar}. */
    private static int version(String name, String prefix) {
        String rest = name.startsWith(prefix) ? name.substring(prefix.length()) : "";
        return rest.matches("[0-9]{1,4}") ? Integer.parseInt(rest) : 0;
    }

    private static boolean isProgram(File file) {
        return file.isFile() && file.canExecute();
    }
}

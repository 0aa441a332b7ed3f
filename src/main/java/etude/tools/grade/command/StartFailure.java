package etude.tools.grade.command;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;

/** Finds out why a program cannot be started. The system says "no such file" for most of the causes. */
final class StartFailure {
    private static final int MAX_FIRST_LINE = 256;

    private StartFailure() {}

    /** The cause, and what to do about it. The user wrote {@code name}, which stands for {@code file}. */
    static String explain(String name, File file) {
        if (!file.exists()) {
            return "no such file or directory; name an executable file by its path, as in ./compiler, or one on the PATH";
        }
        if (!name.contains("/")) {
            return "it is not on the PATH; write ./" + name + " for the file in this folder";
        }
        if (file.isDirectory()) {
            return "it is a folder; name the executable file inside it";
        }
        if (!file.canExecute()) {
            return "it has no execute bit; run `chmod +x " + name + "`";
        }
        String line = firstLine(file);
        if (!line.startsWith("#!")) {
            return "it is neither a program for this system nor a script that begins with #!";
        }
        return line.endsWith("\r")
                ? "its lines end in CRLF, as on Windows; convert them to LF, for example with `dos2unix " + name + "`"
                : "its first line asks for `" + line.substring(2).strip() + "`, which is not installed";
    }

    /** Whether it is a script that {@code env} cannot run, although the system has started {@code env} for it. */
    static boolean hasWindowsLineEnds(File file) {
        String line = firstLine(file);
        return line.startsWith("#!") && line.endsWith("\r");
    }

    private static String firstLine(File file) {
        try (InputStream in = new FileInputStream(file)) {
            return new String(in.readNBytes(MAX_FIRST_LINE), StandardCharsets.ISO_8859_1).split("\n", -1)[0];
        } catch (IOException unreadable) {
            return "";
        }
    }
}

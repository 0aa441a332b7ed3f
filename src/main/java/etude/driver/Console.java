package etude.driver;

import static java.nio.charset.StandardCharsets.UTF_8;

import etude.runtime.BrokenPipe;
import etude.source.SourceFile;
import etude.source.TerminalText;
import etude.source.diagnostic.Diagnostic;
import etude.source.diagnostic.DiagnosticRenderer;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The surroundings of a command: its streams and its working folder. All text is written as UTF-8. */
public record Console(Streams streams, Path workingFolder, boolean colour) {
    /** What messages call standard input. */
    public static final String STANDARD_INPUT_NAME = "<stdin>";

    /** What Java puts in a file name for bytes that the locale's encoding does not have. */
    private static final char UNDECODABLE = '\uFFFD';

    /** Follows the convention of no-color.org. */
    public static boolean wantsColour(boolean isTerminal, Map<String, String> environment) {
        return isTerminal
                && environment.getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(environment.get("TERM"));
    }

    /** Reads a file, which messages then call by the name that the user gave. */
    public Source read(String name) throws DriverException {
        return Source.read(name, path(name));
    }

    public Source readStandardInput() throws DriverException {
        return Source.read(STANDARD_INPUT_NAME, streams.in());
    }

    /** The path of a file to write. A final slash says that the user means a folder, but a {@link Path} drops it. */
    public Path outputPath(String name) throws DriverException {
        if (name.endsWith("/") || name.endsWith(File.separator)) {
            throw new DriverException("cannot write " + name + ": it names a folder; name a file in it");
        }
        return path(name);
    }

    public Path path(String name) throws DriverException {
        if (name.isEmpty()) {
            throw new DriverException("a file name is empty; check the quoting of the command");
        }
        try {
            Path path = workingFolder.resolve(name);
            String whole = path.isAbsolute() ? path.toString() : System.getProperty("user.dir") + File.separator + path;
            if (whole.indexOf(UNDECODABLE) >= 0 && !Files.exists(path)) {
                throw notInEncoding(whole);
            }
            return path;
        } catch (InvalidPathException e) {
            throw notInEncoding(name);
        }
    }

    /** The refusal of a file name that the locale's encoding cannot carry. */
    public static DriverException notInEncoding(String name) {
        String advice = "UTF-8".equals(System.getProperty("native.encoding"))
                ? "rename it in UTF-8, or choose the locale that it was named in"
                : "set LC_ALL=C.UTF-8";
        return new DriverException("Java cannot use the file name " + name + " in this locale; " + advice);
    }

    public void print(String text) throws DriverException {
        try {
            write(streams.out(), text);
        } catch (IOException e) {
            // A reader such as `head` that has seen enough is no failure.
            if (!BrokenPipe.caused(e)) {
                throw new DriverException("cannot write the output", e);
            }
        }
    }

    public void printError(String text) {
        try {
            write(streams.err(), text);
        } catch (IOException nowhereToSaySo) {
            // The exit status alone has to tell.
        }
    }

    /** Writes one line, whatever the message holds of the user's file names and arguments. */
    public void complain(String message) {
        complain("etude", message);
    }

    /** Likewise, with another word before the colon. */
    public void complain(String prefix, String message) {
        printError(prefix + ": " + TerminalText.printable(message) + "\n");
    }

    public void warn(String line) {
        printError(TerminalText.printable(line) + "\n");
    }

    public void report(SourceFile source, List<Diagnostic> diagnostics) {
        if (!diagnostics.isEmpty()) {
            printError(new DiagnosticRenderer(colour).render(source, diagnostics));
        }
    }

    private static void write(OutputStream stream, String text) throws IOException {
        stream.write(text.getBytes(UTF_8));
        stream.flush();
    }
}

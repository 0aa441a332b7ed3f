package etude.target.tm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import etude.source.SourceFile;
import etude.source.Span;
import etude.source.diagnostic.Code;
import etude.source.diagnostic.Diagnostic;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Loads a TM file as the course's simulators do, so that it takes and refuses the same files. For that it works on the
 * file's bytes, with their line ends as they are. Like them, it stops at the first line that it refuses.
 */
final class Loader {
    /** The most bytes that are read as one line. The excess is read as a line of its own. */
    static final int LONGEST_LINE = 118;

    private final SourceFile source;
    private final int memorySize;
    private final TreeMap<Integer, TmFile.Line> lines = new TreeMap<>();
    private final List<Diagnostic> diagnostics = new ArrayList<>();

    /** The line of {@link #source} that is being read. */
    private int lineNumber = 1;

    private Loader(SourceFile source, int memorySize) {
        this.source = source;
        this.memorySize = memorySize;
    }

    static TmFile load(SourceFile source, byte[] bytes, int memorySize) {
        Loader loader = new Loader(source, memorySize);
        loader.read(new String(bytes, ISO_8859_1));
        return new TmFile(source, loader.lines, loader.diagnostics);
    }

    private void read(String text) {
        int start = 0;
        while (start < text.length()) {
            int lineFeed = text.indexOf('\n', start);
            int end = lineFeed < 0 ? text.length() : lineFeed;
            if (!readLine(text.substring(start, end))) {
                return;
            }
            // In the decoded source a lone carriage return ends a line too.
            for (int i = start; i < end - 1; i++) {
                lineNumber += text.charAt(i) == '\r' ? 1 : 0;
            }
            lineNumber++;
            start = end + 1;
        }
    }

    private boolean readLine(String line) {
        for (int start = 0; start < line.length(); start += LONGEST_LINE) {
            LineScanner scanner = new LineScanner(line.substring(start, Math.min(line.length(), start + LONGEST_LINE)));
            try {
                if (scanner.peek() != '\n' && scanner.peek() != '*') {
                    readInstruction(new LineParser(scanner));
                }
            } catch (LineParser.SyntaxError error) {
                refuse(String.valueOf(error.getMessage()), hint(scanner.peek(), start > 0));
                return false;
            }
        }
        return true;
    }

    private void readInstruction(LineParser parser) throws LineParser.SyntaxError {
        int address = parser.address(memorySize);
        TmInstruction instruction = parser.instruction();
        if (address >= 0 && address < memorySize) {
            lines.put(address, new TmFile.Line(instruction, lineNumber));
        } else if (diagnostics.isEmpty()) {
            String message = "the machine has no cell " + address + ", so this instruction is left out";
            diagnostics.add(Diagnostic.warning(Code.NUMBER_TOO_LARGE, span(), message));
        }
    }

    private void refuse(String message, @Nullable String hint) {
        Diagnostic error = Diagnostic.error(Code.UNEXPECTED_TOKEN, span(), message);
        diagnostics.add(hint == null ? error : error.help(hint));
    }

    /** Names the causes that cannot be seen in the line. */
    private static @Nullable String hint(char found, boolean isExcess) {
        if (isExcess) {
            return "shorten the line: TM reads what follows the first " + LONGEST_LINE + " bytes as a new one";
        }
        if (found == '\t') {
            return "write spaces: TM does not take a tab for a blank";
        }
        if (found == '\r') {
            return "save the file with LF line ends: TM does not take a carriage return for a blank";
        }
        return found > '~' ? "save the file as ASCII, without a byte order mark" : null;
    }

    private Span span() {
        return source.lineSpan(Math.min(lineNumber, source.line(source.text().length())));
    }
}

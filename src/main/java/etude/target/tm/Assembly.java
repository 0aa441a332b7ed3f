package etude.target.tm;

import static java.util.Objects.requireNonNull;

import etude.ir.Function;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The code of a whole program, as it is written: instructions, the labels that they refer to, and comments. */
final class Assembly {
    /** An address that may not be known yet. */
    static final class Label {
        private int address;

        Label() {}

        Label(int address) {
            this.address = address;
        }
    }

    /** An instruction whose displacement from the program counter is to reach {@code target}, if it has one. */
    private record Entry(
            TmInstruction instruction, @Nullable Label target, Span span, String comment) {}

    private static final int COMMENT_COLUMN = 28;

    private final SourceFile source;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<Function, Label> functions = new HashMap<>();
    private final Map<Integer, String> headings = new HashMap<>();
    private final Map<Integer, FailureSite> failures = new HashMap<>();
    private Span span = new Span(0, 0);

    Assembly(SourceFile source) {
        this.source = source;
    }

    /** Sets the source of the instructions that follow. */
    void at(Span span) {
        this.span = span;
    }

    void beginFunction(Function function) {
        place(labelOf(function));
        headings.put(size(), function.name());
        at(function.span());
    }

    Label labelOf(Function function) {
        return functions.computeIfAbsent(function, key -> new Label());
    }

    void place(Label label) {
        label.address = size();
    }

    void add(TmInstruction instruction) {
        add(instruction, "");
    }

    void add(TmInstruction instruction, String comment) {
        entries.add(new Entry(instruction, null, span, comment));
    }

    /**
     * Adds an instruction whose address is a label. No register is sure to hold 0, but the program counter is known.
     */
    void add(TmOpcode opcode, int r, Label target, String comment) {
        entries.add(new Entry(TmInstruction.address(opcode, r, 0, TmInstruction.PC), target, span, comment));
    }

    void jump(Label target, String comment) {
        add(TmOpcode.LDA, TmInstruction.PC, target, comment);
    }

    /** Notes what a fault means in any of the instructions from address {@code first} to the last one so far. */
    void explainFaults(int first, FailureSite site) {
        for (int address = first; address < size(); address++) {
            failures.put(address, site);
        }
    }

    @Nullable
    FailureSite failureAt(int address) {
        return failures.get(address);
    }

    int size() {
        return entries.size();
    }

    List<TmInstruction> instructions() {
        List<TmInstruction> instructions = new ArrayList<>(size());
        for (Entry entry : entries) {
            TmInstruction instruction = entry.instruction();
            Label target = entry.target();
            int next = instructions.size() + 1;
            instructions.add(
                    target == null
                            ? instruction
                            : TmInstruction.address(
                                    instruction.opcode(), instruction.r(), target.address - next, TmInstruction.PC));
        }
        return instructions;
    }

    /** The text of the file, in which each run of instructions follows the source line that it comes from. */
    Listing listing() {
        Listing listing = new Listing();
        listing.add(loadable("* " + source.name() + ", compiled by Etude"));
        List<TmInstruction> instructions = instructions();
        int quoted = 0;
        for (int address = 0; address < size(); address++) {
            Entry entry = entries.get(address);
            if (headings.containsKey(address)) {
                listing.add("");
                listing.add(loadable("* function " + requireNonNull(headings.get(address))));
                quoted = 0;
            }
            int line = source.line(entry.span().start());
            if (line != quoted) {
                listing.add(loadable("* " + line + ": " + Listing.quotation(source, line)), source.lineSpan(line));
                quoted = line;
            }
            listing.add(loadable(line(address, instructions.get(address), entry)), entry.span());
        }
        return listing;
    }

    private static String line(int address, TmInstruction instruction, Entry entry) {
        String text = alignRight(address + ":", 5)
                + alignRight(instruction.opcode().name(), 6) + " " + instruction.operands();
        String comment = entry.comment();
        if (comment.isEmpty() && entry.target() != null) {
            comment = "to " + entry.target().address;
        }
        return comment.isEmpty() ? text : text + " ".repeat(Math.max(1, COMMENT_COLUMN - text.length())) + comment;
    }

    private static String alignRight(String text, int width) {
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }

    /** The loader's limit on a line counts bytes, so a line is cut short and holds only ASCII. */
    private static String loadable(String line) {
        char[] characters =
                line.substring(0, Math.min(line.length(), Loader.LONGEST_LINE)).toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (characters[i] < ' ' || characters[i] > '~') {
                characters[i] = characters[i] == '\t' ? ' ' : '?';
            }
        }
        return new String(characters);
    }
}

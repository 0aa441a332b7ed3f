package etude.target.riscv;

import static etude.target.riscv.RiscvMachine.SCRATCH;
import static etude.target.riscv.RiscvMachine.ZERO;

import etude.codegen.machine.Register;
import etude.ir.Function;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;
import etude.target.riscv.simulator.Rars;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects lines of code, with the source lines that they come from as comments. It takes constants and offsets of any
 * size, and writes the longer sequences that the large ones need.
 */
final class Assembly {
    private final SourceFile source;
    private final List<Line> lines = new ArrayList<>();
    private @Nullable Span span;
    private int lastLine;

    Assembly(SourceFile source) {
        this.source = source;
    }

    /**
     * A function's label. The prefix keeps it apart from the registers, and a rare character is spelled as a number.
     */
    static String labelOf(Function function) {
        StringBuilder label = new StringBuilder("fn.");
        for (char c : function.name().toCharArray()) {
            if (c < 128 && (Character.isLetterOrDigit(c) || c == '_' || c == '.')) {
                label.append(c);
            } else {
                label.append('$').append((int) c).append('$');
            }
        }
        return label.toString();
    }

    List<Line> lines() {
        return lines;
    }

    /** Sets the origin of the instructions that follow. */
    void at(Span span) {
        this.span = span;
    }

    /** Adds a line that takes no room in the code. */
    void note(String text) {
        lines.add(new Line.Text(text, 0, null));
    }

    void label(String name, String remark) {
        lines.add(new Line.Label(name, remark));
    }

    /** Adds one real instruction. */
    void instruction(String mnemonic, Object... operands) {
        add(new Line.Text(Line.format(mnemonic, operands), 1, span));
    }

    void branch(Relation relation, Register left, Register right, String target) {
        add(new Line.Branch(relation, left, right, target, span));
    }

    void jump(String target) {
        call(ZERO, target);
    }

    void call(Register link, String target) {
        add(new Line.Jump(link, target, span));
    }

    void loadConstant(Register to, int value) {
        if (Rars.isImmediate(value)) {
            instruction("li", to, value);
        } else if (Rars.lower(value) == 0) {
            loadUpper(to, value);
        } else {
            add(new Line.Text(Line.format("li", to, value), 2, span));
        }
    }

    void loadAddress(Register to, String label) {
        add(new Line.Text(Line.format("la", to, label), 2, span));
    }

    void addConstant(Register register, int value) {
        if (Rars.isImmediate(value)) {
            instruction("addi", register, register, value);
        } else {
            loadConstant(SCRATCH, value);
            instruction("add", register, register, SCRATCH);
        }
    }

    void load(Register to, int offset, Register base) {
        instruction("lw", to, address(offset, base, to));
    }

    void store(Register from, int offset, Register base) {
        instruction("sw", from, address(offset, base, SCRATCH));
    }

    /** The operand for an address. If the offset is too large, its upper part is first added into {@code spare}. */
    private String address(int offset, Register base, Register scratch) {
        if (Rars.isImmediate(offset)) {
            return offset + "(" + base + ")";
        }
        loadUpper(scratch, offset);
        instruction("add", scratch, scratch, base);
        return Rars.lower(offset) + "(" + scratch + ")";
    }

    private void loadUpper(Register to, int value) {
        instruction("lui", to, "0x" + Integer.toHexString(Rars.upper(value)));
    }

    private void add(Line code) {
        int line = span == null ? lastLine : source.line(span.start());
        if (line != lastLine) {
            lastLine = line;
            lines.add(new Line.Text("    # " + line + ": " + Listing.quotation(source, line), 0, span));
        }
        lines.add(code);
    }
}

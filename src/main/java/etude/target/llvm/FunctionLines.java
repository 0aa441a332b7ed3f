package etude.target.llvm;

import etude.ir.Constant;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Primitive;
import etude.ir.Value;
import etude.source.Listing;
import etude.source.SourceFile;
import etude.source.Span;

/** Collects lines of one function, and ties each to the source that it came from. */
final class FunctionLines {
    private static final String INDENT = "  ";

    private final ModuleTables tables;
    private final LocalNames names;
    private final Listing listing = new Listing();
    private Span span;
    private int quotedLine;

    FunctionLines(ModuleTables tables, LocalNames names, Span span) {
        this.tables = tables;
        this.names = names;
        this.span = span;
    }

    Listing listing() {
        return listing;
    }

    /** Sets the origin of the lines that follow. */
    void at(Span span) {
        this.span = span;
    }

    /** Shows the current line of the source in a comment, unless it was the last to be shown. */
    void quoteSource() {
        SourceFile source = tables.program().source();
        int line = source.line(span.start());
        if (line != quotedLine) {
            quotedLine = line;
            add("; " + line + ": " + Listing.quotation(source, line));
        }
    }

    void label(String name) {
        listing.add(name + ":");
    }

    void add(String instruction) {
        listing.add(INDENT + instruction, span);
    }

    /** Adds the instruction that yields one of our values. */
    void define(Local local, String instruction) {
        add(local.type() == Primitive.VOID ? instruction : value(local) + " = " + instruction);
    }

    /** Adds an instruction that yields an intermediate value, and returns that. */
    String temporary(String instruction) {
        String name = "%" + names.temporary();
        add(name + " = " + instruction);
        return name;
    }

    String type(Value value) {
        return tables.types().of(value.type());
    }

    String value(Value value) {
        return value instanceof Local local
                ? "%" + names.of(local)
                : tables.data().constant((Constant) value);
    }

    /** A value with its type before it, as in {@code i32 %n}. */
    String typed(Value value) {
        return type(value) + " " + value(value);
    }

    /** The two operands of an instruction, as in {@code i32 %n, 1}. */
    String pair(Instruction instruction) {
        return typed(instruction.operand(0)) + ", " + value(instruction.operand(1));
    }

    /** Like {@link #typed}, but a boolean is first widened to an integer type. */
    String widened(Value value, String integer) {
        if (value.type() != Primitive.BOOL) {
            return typed(value);
        }
        return value instanceof Constant.Int known
                ? integer + " " + known.value()
                : integer + " " + temporary("zext " + typed(value) + " to " + integer);
    }

    /** Like {@link #define}, but the instruction yields a boolean as 0 or 1 of an integer type. */
    void defineNarrowed(Local local, String instruction, String integer) {
        define(
                local,
                local.type() == Primitive.BOOL
                        ? "icmp ne " + integer + " " + temporary(instruction) + ", 0"
                        : instruction);
    }
}

package etude.ir.text;

import etude.ir.Attribute;
import etude.ir.Block;
import etude.ir.Cases;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Global;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.UniqueNames;
import etude.ir.Value;
import etude.source.Listing;
import java.util.HashMap;
import java.util.Map;
import java.util.StringJoiner;

/**
 * Prints the IR in the form that {@link IrParser} reads.
 *
 * <p>Names depend only on the order of definitions, never on ids, so two functions of one shape print alike.
 */
public final class IrPrinter {
    private final Function function;
    private final boolean numbers;
    private final Map<Block, String> labels = new HashMap<>();
    private final Map<Local, String> names = new HashMap<>();
    private final UniqueNames uniqueNames = new UniqueNames();
    private int temporaries;

    public IrPrinter(Function function) {
        this(function, true);
    }

    private IrPrinter(Function function, boolean numbers) {
        this.function = function;
        this.numbers = numbers;
        UniqueNames uniqueLabels = new UniqueNames();
        for (Block block : function.blocks()) {
            labels.put(block, numbers ? uniqueLabels.claim(block.label()) : block.label());
            block.parameters().forEach(this::giveName);
            block.instructions().forEach(this::giveName);
        }
    }

    /** A printer whose names do not tell values or blocks apart, and so do not change when others come and go. */
    static IrPrinter withoutNumbers(Function function) {
        return new IrPrinter(function, false);
    }

    private void giveName(Local local) {
        if (local.type() != Primitive.VOID) {
            String preferred = local.name().isEmpty() ? Integer.toString(temporaries++) : local.name();
            names.put(local, "%" + (numbers ? uniqueNames.claim(preferred) : local.name()));
        }
    }

    /** The lines above the first function. */
    static Listing header(Program program) {
        Listing listing = new Listing();
        listing.add("entry " + program.entry());
        for (Global global : program.globals()) {
            listing.add("global @" + global.name() + ": " + global.type());
        }
        return listing;
    }

    public static Listing print(Program program) {
        Listing listing = header(program);
        for (Function function : program.functions()) {
            listing.add("");
            listing.addAll(print(function));
        }
        return listing;
    }

    public static Listing print(Function function) {
        IrPrinter printer = new IrPrinter(function);
        Listing listing = new Listing();
        listing.add(printer.signature() + " {", function.span());
        for (Block block : function.blocks()) {
            listing.add(printer.heading(block));
            for (Instruction instruction : block.instructions()) {
                listing.add("  " + printer.instruction(instruction), instruction.span());
            }
        }
        listing.add("}");
        return listing;
    }

    public String signature() {
        return "function " + function + parameters(function.entry()) + " -> "
                + function.type().result();
    }

    public String heading(Block block) {
        boolean isBare = block.equals(function.entry()) || block.parameters().isEmpty();
        return label(block) + (isBare ? "" : parameters(block)) + ":";
    }

    private String parameters(Block block) {
        StringJoiner text = new StringJoiner(", ", "(", ")");
        block.parameters().forEach(parameter -> text.add(declaration(parameter)));
        return text.toString();
    }

    private String declaration(Local local) {
        return value(local) + ": " + local.type();
    }

    public String instruction(Instruction instruction) {
        StringJoiner text = new StringJoiner(" ");
        if (instruction.type() != Primitive.VOID) {
            text.add(declaration(instruction)).add("=");
        }
        text.add(instruction.opcode().toString());
        Attribute attribute = instruction.operation().attribute();
        if (attribute != null && !(attribute instanceof Cases)) {
            text.add(attribute(attribute));
        }
        StringJoiner operands = new StringJoiner(", ");
        instruction.operands().forEach(operand -> operands.add(value(operand)));
        for (int i = 0; i < instruction.edges().size(); i++) {
            boolean hasLabels = instruction.is(Opcode.SWITCH) && i != Cases.DEFAULT;
            operands.add((hasLabels ? instruction.edgeLabel(i) + ": " : "") + edge(instruction.edge(i)));
        }
        if (operands.length() > 0) {
            text.add(operands.toString());
        }
        if (instruction.hasMessage()) {
            text.add("else").add(value(Constant.utf8(instruction.message())));
        }
        return text.toString();
    }

    private static String attribute(Attribute attribute) {
        if (attribute instanceof Attribute.Field field) {
            return "#" + field.index();
        }
        return attribute instanceof Global global ? "@" + global.name() : attribute.toString();
    }

    private String edge(Edge edge) {
        StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
        edge.arguments().forEach(argument -> arguments.add(value(argument)));
        return label(edge.target()) + arguments;
    }

    // A broken function has to print too, since that is when someone looks at it.
    public String label(Block block) {
        return labels.getOrDefault(block, "<removed " + block + ">");
    }

    public String value(Value value) {
        if (value instanceof Constant constant) {
            return IrLiterals.spell(constant);
        }
        String name = names.get((Local) value);
        return name != null ? name : "<removed " + value + ">";
    }
}

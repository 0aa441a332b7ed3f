package etude.ir.text;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The text of one function at one moment, in a form that can be compared with another moment's. The printer numbers
 * values and blocks in order, so one new line renames all that follow it. Here each line also comes without its numbers.
 */
public record FunctionText(String name, List<Row> rows) {
    /**
     * One line.
     *
     * @param shape the text with the numbers of its values and blocks left out
     * @param definitions the names of the values and the block that the line introduces
     * @param uses the names of those that it refers to
     */
    public record Row(String text, @Nullable Span span, String shape, List<String> definitions, List<String> uses) {
        static Row plain(String text) {
            return new Row(text, null, text, List.of(), List.of());
        }
    }

    /** All that {@link IrPrinter#print(Program)} prints: first the lines above the functions, under an empty name. */
    public static List<FunctionText> of(Program program) {
        List<Row> header = IrPrinter.header(program).lines().stream()
                .map(line -> Row.plain(line.text()))
                .toList();
        List<FunctionText> outlines = new ArrayList<>(List.of(new FunctionText("", header)));
        for (Function function : program.functions()) {
            outlines.add(of(function));
        }
        return outlines;
    }

    private static FunctionText of(Function function) {
        IrPrinter exact = new IrPrinter(function);
        IrPrinter vague = IrPrinter.withoutNumbers(function);
        List<Row> rows = new ArrayList<>(List.of(Row.plain("")));
        List<String> parameters = names(exact, function.parameters());
        rows.add(new Row(exact.signature() + " {", function.span(), vague.signature(), parameters, List.of()));
        for (Block block : function.blocks()) {
            List<String> defined = names(exact, block.equals(function.entry()) ? List.of() : block.parameters());
            defined.add(exact.label(block));
            rows.add(new Row(exact.heading(block), null, vague.heading(block), defined, List.of()));
            for (Instruction instruction : block.instructions()) {
                rows.add(new Row(
                        "  " + exact.instruction(instruction),
                        instruction.span(),
                        vague.instruction(instruction),
                        instruction.type() == Primitive.VOID ? List.of() : List.of(exact.value(instruction)),
                        uses(exact, instruction)));
            }
        }
        rows.add(Row.plain("}"));
        return new FunctionText(function.name(), rows);
    }

    private static List<String> uses(IrPrinter printer, Instruction instruction) {
        List<String> uses = names(printer, instruction.operands());
        for (Edge edge : instruction.edges()) {
            uses.add(printer.label(edge.target()));
            uses.addAll(names(printer, edge.arguments()));
        }
        return uses;
    }

    private static List<String> names(IrPrinter printer, List<? extends Value> values) {
        List<String> names = new ArrayList<>();
        for (Value value : values) {
            if (value instanceof Local) {
                names.add(printer.value(value));
            }
        }
        return names;
    }
}

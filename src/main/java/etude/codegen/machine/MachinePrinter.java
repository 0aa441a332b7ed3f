package etude.codegen.machine;

import etude.ir.Constant;
import etude.ir.UniqueNames;
import etude.ir.text.IrLiterals;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;

/**
 * Writes machine IR for a reader, as in {@code n.1 = addi n, -1}. It shows values and not their registers, and only a
 * summary of an operation that becomes several instructions.
 */
public final class MachinePrinter {
    /** Longer than any number. A string, such as the message of an error, is cut there. */
    private static final int LONGEST_CONSTANT = 28;

    private final ArrayList<String> names = new ArrayList<>();
    private final ArrayList<String> labels = new ArrayList<>();

    public MachinePrinter(MachineFunction function) {
        UniqueNames uniqueNames = new UniqueNames();
        for (VirtualRegister value : function.registers()) {
            Constant constant = value.constant();
            if (constant != null) {
                String text = IrLiterals.spell(constant);
                names.add(text.length() > LONGEST_CONSTANT ? text.substring(0, LONGEST_CONSTANT) + "..." : text);
            } else {
                names.add(uniqueNames.claim(value.name().isEmpty() ? "v" + value.id() : value.name()));
            }
        }
        UniqueNames uniqueLabels = new UniqueNames();
        function.blocks().forEach(block -> labels.add(uniqueLabels.claim(block.label())));
    }

    /** The constant that a value is, or else the source variable that it stands for, or else its number. */
    public String name(VirtualRegister value) {
        return names.get(value.id());
    }

    public String label(MachineBlock block) {
        return labels.get(block.index());
    }

    public String instruction(MachineInstruction instruction, MachineBlock block) {
        StringJoiner results = new StringJoiner(", ", "", " = ").setEmptyValue("");
        List<Operand> unnamed = new ArrayList<>();
        for (Operand operand : instruction.operands()) {
            if (operand.isDefinition()) {
                results.add(name(operand.value()));
            } else {
                unnamed.add(operand);
            }
        }
        List<String> words = new ArrayList<>(instruction.operation().words(operand -> {
            unnamed.remove(operand);
            return name(operand.value());
        }));
        unnamed.forEach(operand -> words.add(name(operand.value())));
        String text = results
                + words.get(0)
                + (words.size() > 1 ? " " : "")
                + String.join(", ", words.subList(1, words.size()));
        return instruction.id() == block.terminator().id() ? text + successors(block) : text;
    }

    private String successors(MachineBlock block) {
        StringJoiner targets = new StringJoiner(", ", " -> ", "").setEmptyValue("");
        block.successors().forEach(successor -> targets.add(label(successor)));
        StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
        for (int i = 0; i < block.arguments().size(); i++) {
            VirtualRegister parameter = block.successors().get(0).parameters().get(i);
            arguments.add(name(parameter) + " = " + name(block.arguments().get(i)));
        }
        return targets.toString() + arguments;
    }
}

package etude.target.riscv.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The pseudo-instructions that are one real instruction under another name. */
final class PseudoInstructions {
    /** From a name and a number of operands to the real words, among which {@code $0} is the first operand. */
    private static final Map<String, List<String>> TABLE = Map.ofEntries(
            Map.entry("nop/0", List.of("addi", "zero", "zero", "0")),
            Map.entry("mv/2", List.of("add", "$0", "zero", "$1")),
            Map.entry("neg/2", List.of("sub", "$0", "zero", "$1")),
            Map.entry("not/2", List.of("xori", "$0", "$1", "-1")),
            Map.entry("seqz/2", List.of("sltiu", "$0", "$1", "1")),
            Map.entry("snez/2", List.of("sltu", "$0", "zero", "$1")),
            Map.entry("beqz/2", List.of("beq", "$0", "zero", "$1")),
            Map.entry("bnez/2", List.of("bne", "$0", "zero", "$1")),
            Map.entry("bltz/2", List.of("blt", "$0", "zero", "$1")),
            Map.entry("bgez/2", List.of("bge", "$0", "zero", "$1")),
            Map.entry("bgtz/2", List.of("blt", "zero", "$0", "$1")),
            Map.entry("blez/2", List.of("bge", "zero", "$0", "$1")),
            Map.entry("bgt/3", List.of("blt", "$1", "$0", "$2")),
            Map.entry("ble/3", List.of("bge", "$1", "$0", "$2")),
            Map.entry("j/1", List.of("jal", "zero", "$0")),
            Map.entry("jal/1", List.of("jal", "ra", "$0")),
            Map.entry("jr/1", List.of("jalr", "zero", "$0", "0")),
            Map.entry("ret/0", List.of("jalr", "zero", "ra", "0")));

    private PseudoInstructions() {}

    /** The real instruction that an alias stands for. Any other statement stays as it is. */
    static Statement resolve(Statement statement) {
        List<String> words =
                TABLE.get(statement.name() + "/" + statement.operands().size());
        if (words == null) {
            return statement;
        }
        List<String> operands = new ArrayList<>();
        for (String word : words.subList(1, words.size())) {
            operands.add(word.startsWith("$") ? statement.operands().get(word.charAt(1) - '0') : word);
        }
        return new Statement(statement.line(), words.get(0), operands);
    }
}

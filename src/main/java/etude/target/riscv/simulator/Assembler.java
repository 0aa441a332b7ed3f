package etude.target.riscv.simulator;

import etude.target.TargetException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Assembles text in two passes. The first lays out the data and gives each label its address, and the second makes the
 * instructions. As in RARS, nothing is relaxed: an immediate or a label that is out of range is an error.
 */
public final class Assembler {
    private static final int RA = Rars.REGISTERS.indexOf("ra");
    private static final int T1 = Rars.REGISTERS.indexOf("t1");

    private final Map<String, Mnemonic> mnemonics = new HashMap<>();
    private final Map<String, Integer> labels = new HashMap<>();
    private final List<Statement> instructions = new ArrayList<>();
    private final List<DecodedInstruction> text = new ArrayList<>();
    private final ByteArrayOutputStream data = new ByteArrayOutputStream();
    private boolean isInData;
    private int textBytes;

    private Assembler() {
        for (Mnemonic mnemonic : Mnemonic.values()) {
            mnemonics.put(mnemonic.name().toLowerCase(Locale.ROOT), mnemonic);
        }
    }

    /**
     * Assembles a whole program.
     *
     * @throws TargetException with the first line that is wrong, and why
     */
    public static Image assemble(String source) throws TargetException {
        Assembler assembler = new Assembler();
        int line = 0;
        for (String text : source.split("\n", -1)) {
            assembler.layOut(++line, Statement.words(text));
        }
        for (Statement instruction : assembler.instructions) {
            assembler.translate(instruction);
        }
        return new Image(assembler.text, assembler.data.toByteArray());
    }

    private void layOut(int line, List<String> words) throws TargetException {
        for (int i = 0; i < words.size(); i++) {
            Statement statement = new Statement(line, words.get(i), words.subList(i + 1, words.size()));
            if (!statement.name().endsWith(":")) {
                place(statement);
                return;
            }
            define(statement);
        }
    }

    private void define(Statement label) throws TargetException {
        String name = label.name().substring(0, label.name().length() - 1);
        if (!isLabel(name)) {
            throw label.error("`" + name + "` cannot be a label");
        }
        if (labels.put(name, isInData ? Rars.DATA_START + data.size() : Rars.TEXT_START + textBytes) != null) {
            throw label.error("the label `" + name + "` is defined twice");
        }
    }

    private static boolean isLabel(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (!Character.isLetter(c) && "_.$".indexOf(c) < 0 && !(i > 0 && Character.isDigit(c))) {
                return false;
            }
        }
        return !name.isEmpty() && Statement.registerNumber(name) < 0;
    }

    private void place(Statement statement) throws TargetException {
        if (statement.name().startsWith(".")) {
            applyDirective(statement);
        } else if (isInData) {
            throw statement.error("an instruction cannot stand in `.data`");
        } else {
            instructions.add(PseudoInstructions.resolve(statement));
            textBytes += words(statement) * Rars.WORD;
        }
        if (textBytes > Rars.TEXT_BYTES || data.size() > Rars.DATA_BYTES) {
            throw statement.error("the segment is full");
        }
    }

    private void applyDirective(Statement directive) throws TargetException {
        switch (directive.name()) {
            case ".text", ".data" -> {
                directive.expectOperands(0);
                isInData = directive.name().equals(".data");
            }
            case ".globl" -> directive.expectOperands(1);
            case ".byte", ".string" -> store(directive);
            default -> throw directive.error("the simulator has no directive `" + directive.name() + "`");
        }
    }

    private void store(Statement directive) throws TargetException {
        if (!isInData) {
            throw directive.error("`" + directive.name() + "` cannot stand in `.text`");
        }
        for (int i = 0; i < directive.operands().size(); i++) {
            if (directive.name().equals(".byte")) {
                data.write(directive.number(i, -128, 255));
            } else {
                data.writeBytes((directive.quotation(i, '"') + '\0').getBytes(StandardCharsets.UTF_8));
            }
        }
    }

    /** The number of real instructions that a statement stands for. */
    private static int words(Statement statement) throws TargetException {
        return switch (statement.name()) {
            case "li" -> {
                statement.expectOperands(2);
                yield Rars.isImmediate(statement.number(1)) ? 1 : 2;
            }
            case "la", "call", "tail" -> 2;
            default -> 1;
        };
    }

    private void translate(Statement statement) throws TargetException {
        switch (statement.name()) {
            case "li" -> loadImmediate(statement);
            case "la" -> {
                statement.expectOperands(2);
                reach(statement, statement.register(0), Mnemonic.ADDI, statement.register(0));
            }
            case "call", "tail" -> {
                statement.expectOperands(1);
                reach(statement, T1, Mnemonic.JALR, statement.name().equals("call") ? RA : 0);
            }
            default -> text.add(decode(statement));
        }
    }

    private void loadImmediate(Statement statement) throws TargetException {
        int rd = statement.register(0);
        int value = statement.number(1);
        boolean isSmall = Rars.isImmediate(value);
        if (!isSmall) {
            text.add(new DecodedInstruction(Mnemonic.LUI, rd, 0, 0, value - Rars.lower(value), statement.line()));
        }
        text.add(new DecodedInstruction(Mnemonic.ADDI, rd, isSmall ? 0 : rd, 0, Rars.lower(value), statement.line()));
    }

    /** Two instructions that reach any label: {@code auipc} comes close, and the second adds the rest. */
    private void reach(Statement statement, int base, Mnemonic second, int rd) throws TargetException {
        int distance = distanceToLabel(statement);
        text.add(new DecodedInstruction(Mnemonic.AUIPC, base, 0, 0, distance - Rars.lower(distance), statement.line()));
        text.add(new DecodedInstruction(second, rd, base, 0, Rars.lower(distance), statement.line()));
    }

    private DecodedInstruction decode(Statement s) throws TargetException {
        Mnemonic mnemonic = mnemonics.get(s.name());
        if (mnemonic == null) {
            throw s.error("the simulator has no instruction `" + s.name() + "` with these operands");
        }
        s.expectOperands(mnemonic.format().operandCount());
        int line = s.line();
        return switch (mnemonic.format()) {
            case REGISTERS -> new DecodedInstruction(mnemonic, s.register(0), s.register(1), s.register(2), 0, line);
            case IMMEDIATE -> new DecodedInstruction(mnemonic, s.register(0), s.register(1), 0, immediate(s, 2), line);
            case SHIFT -> new DecodedInstruction(mnemonic, s.register(0), s.register(1), 0, s.number(2, 0, 31), line);
            case UPPER -> new DecodedInstruction(mnemonic, s.register(0), 0, 0, s.number(1, 0, 0xfffff) << 12, line);
            case LOAD -> new DecodedInstruction(mnemonic, s.register(0), s.register(2), 0, immediate(s, 1), line);
            case STORE -> new DecodedInstruction(mnemonic, 0, s.register(2), s.register(0), immediate(s, 1), line);
            case BRANCH ->
                new DecodedInstruction(mnemonic, 0, s.register(0), s.register(1), nearLabel(s, mnemonic), line);
            case JUMP -> new DecodedInstruction(mnemonic, s.register(0), 0, 0, nearLabel(s, mnemonic), line);
            case BARE -> new DecodedInstruction(mnemonic, 0, 0, 0, 0, line);
        };
    }

    private static int immediate(Statement statement, int index) throws TargetException {
        return statement.number(index, -2048, 2047);
    }

    private int nearLabel(Statement statement, Mnemonic mnemonic) throws TargetException {
        int distance = distanceToLabel(statement);
        if (!(mnemonic == Mnemonic.JAL ? Rars.isInJumpRange(distance) : Rars.isInBranchRange(distance))) {
            throw statement.error("the label is out of reach, " + Math.abs(distance) + " bytes away");
        }
        return distance;
    }

    /** From the next instruction to be made to the label that is the statement's last operand. */
    private int distanceToLabel(Statement statement) throws TargetException {
        String name = statement.operands().get(statement.operands().size() - 1);
        Integer address = labels.get(name);
        if (address == null) {
            throw statement.error("the label `" + name + "` is not defined");
        }
        return address - (Rars.TEXT_START + text.size() * Rars.WORD);
    }
}

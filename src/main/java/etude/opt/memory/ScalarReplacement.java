package etude.opt.memory;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.RecordType;
import etude.ir.Value;
import etude.ir.build.SsaVariables;
import etude.ir.build.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Scalar replacement of aggregates takes apart a record that does not escape: one that is only ever read and written, never stored, passed or compared. Its fields become SSA
 * values, so a variable that was passed by reference returns to a register once the callee is inlined.
 *
 * <p>This is the simplest case of Choi and others, "Escape Analysis for Java", 1999.
 */
public final class ScalarReplacement {
    /** Taking one record apart can free another that it pointed to. */
    private static final int MAX_ROUNDS = 3;

    private final Map<Value, List<Variable>> fields = new HashMap<>();

    private ScalarReplacement() {}

    public static void run(Function function) {
        for (int round = 0; round < MAX_ROUNDS; round++) {
            ScalarReplacement pass = new ScalarReplacement();
            pass.findRecords(function);
            if (pass.fields.isEmpty()) {
                return;
            }
            pass.replaceRecords(function);
        }
    }

    private void findRecords(Function function) {
        List<Instruction> instructions = function.instructions();
        for (Instruction instruction : instructions) {
            if (instruction.opcode().isAllocation() && instruction.type() instanceof RecordType record) {
                List<Variable> variables = new ArrayList<>();
                record.fields().forEach(type -> variables.add(new Variable(instruction.name(), type)));
                fields.put(instruction, variables);
            }
        }
        if (!fields.isEmpty()) {
            instructions.forEach(this::dropEscapingRecords);
        }
    }

    private void dropEscapingRecords(Instruction instruction) {
        boolean isAccess = instruction.is(Opcode.GET_FIELD) || instruction.is(Opcode.SET_FIELD);
        (isAccess ? instruction.arguments() : instruction.inputs()).forEach(fields::remove);
    }

    private void replaceRecords(Function function) {
        SsaVariables variables = new SsaVariables();
        for (Block block : function.blocks()) {
            for (Instruction instruction : block.takeInstructions()) {
                if (!replace(instruction, block, variables)) {
                    block.instructions().add(instruction);
                }
            }
        }
        variables.completeWithinBudget(function);
    }

    private boolean replace(Instruction instruction, Block block, SsaVariables variables) {
        boolean isAccess = instruction.is(Opcode.GET_FIELD) || instruction.is(Opcode.SET_FIELD);
        List<Variable> record = fields.get(isAccess ? instruction.operand(0) : instruction);
        if (record == null) {
            return false;
        }
        switch (instruction.opcode()) {
            case GET_FIELD -> instruction.replaceWith(variables.read(block, record.get(instruction.field())));
            case SET_FIELD -> variables.write(block, record.get(instruction.field()), instruction.operand(1));
            default -> {
                for (int i = 0; i < record.size(); i++) {
                    variables.write(block, record.get(i), instruction.operand(i));
                }
            }
        }
        return true;
    }
}

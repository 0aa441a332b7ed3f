package etude.codegen;

import etude.codegen.machine.Allocation;
import etude.codegen.machine.Location;
import etude.codegen.machine.Machine;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Operand;
import etude.codegen.machine.Register;
import etude.codegen.machine.RegisterClass;
import etude.codegen.machine.RegisterSet;
import etude.ir.Function;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The registers that a call of each function may clobber (overwrite). This is interprocedural register allocation.
 *
 * <p>A standard calling convention divides the registers into caller-saved ones, which a call may change, and
 * callee-saved ones, which the callee must restore. Between a program's own functions, Etude makes all registers
 * caller-saved, but records which ones each function really changes. A caller can then keep its values in the others
 * without saving them. Chow, "Minimizing Register Usage Penalty at Procedure Calls", 1988.
 */
public final class Clobbers {
    private final RegisterSet all;

    /** By name, since a target may compile a copy in place of the function that calls refer to. */
    private final Map<String, RegisterSet> known = new HashMap<>();

    Clobbers(Machine machine) {
        all = RegisterSet.of(machine.registers(RegisterClass.INTEGER))
                .with(RegisterSet.of(machine.registers(RegisterClass.FLOAT)));
    }

    /**
     * Whether the callee has been compiled. If callees go first, one that has not is mutually recursive with its
     * caller.
     */
    public boolean areKnown(Function callee) {
        return known.containsKey(callee.name());
    }

    /** All the registers, unless they {@linkplain #areKnown are known}. Null stands for an indirect call. */
    public RegisterSet of(@Nullable Function callee) {
        return callee == null ? all : known.getOrDefault(callee.name(), all);
    }

    /** Gives each {@linkplain MachineFunction#noteCall noted} call the registers of its callee. */
    void addToCalls(MachineFunction function) {
        for (MachineBlock block : function.blocks()) {
            if (block.needsFrame()) {
                block.instructions().replaceAll(instruction -> {
                    Function callee = function.calleeOf(instruction);
                    return callee == null ? instruction : instruction.alsoClobbering(of(callee));
                });
            }
        }
    }

    void note(CompiledFunction compiled) {
        long bits = 0;
        for (MachineBlock block : compiled.function().blocks()) {
            // A cold block ends the program, so no caller sees what it changes.
            if (!block.isCold()) {
                for (MachineInstruction instruction : block.instructions()) {
                    bits |= writtenBy(instruction, compiled.allocation());
                }
            }
        }
        known.put(compiled.function().name(), new RegisterSet(bits));
    }

    private static long writtenBy(MachineInstruction instruction, Allocation allocation) {
        long bits = instruction.clobbers().bits();
        for (Move move : allocation.movesBefore(instruction)) {
            bits |= bitOf(move.to());
        }
        for (Operand operand : instruction.operands()) {
            bits |= operand.isDefinition() ? bitOf(allocation.locationOf(operand)) : 0;
        }
        return bits;
    }

    private static long bitOf(Location location) {
        return location instanceof Register register ? register.bit() : 0;
    }
}

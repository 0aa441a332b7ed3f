package etude.codegen.machine;

import etude.ir.Constant;
import etude.ir.Type;
import org.jspecify.annotations.Nullable;

/**
 * A virtual register is a value of the machine IR. It has one definition, which dominates its uses.
 *
 * @param id a number below {@link MachineFunction#registerCount()}
 * @param name the source variable that it stands for, or ""
 * @param constant its value, if that is known. A constant is never stored in a spill slot, and it needs no definition:
 *     without one, it is rematerialized just before each instruction that needs it in a register.
 */
public record VirtualRegister(
        int id, Type type, String name, @Nullable Constant constant) {
    public RegisterClass registerClass() {
        return RegisterClass.of(type);
    }

    @Override
    public String toString() {
        return "v" + id + (name.isEmpty() ? "" : "." + name);
    }
}

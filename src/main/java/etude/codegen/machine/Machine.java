package etude.codegen.machine;

import etude.ir.Constant;
import java.util.List;

/** What the register allocator needs to know about a target. */
public interface Machine {
    /** The allocatable registers, in the order in which the allocator should try them. */
    List<Register> registers(RegisterClass registerClass);

    /** Whether the constant can be put into a stack slot without passing through a register. */
    boolean canStore(Constant constant);
}

package etude.codegen.machine;

import org.jspecify.annotations.Nullable;

/**
 * One reading or writing of a virtual register by an instruction.
 *
 * @param id a number below {@link MachineFunction#operandCount()}
 * @param fixed the location, if the constraint is {@link Constraint#FIXED}
 * @param partner for an input, a result of the same instruction. The two must share a location if the constraint is
 *     {@link Constraint#TIED}, and otherwise the code is shorter if they do.
 */
public record Operand(
        int id,
        VirtualRegister value,
        Role role,
        Constraint constraint,
        @Nullable Location fixed,
        @Nullable Operand partner) {

    /** An instruction has two halves. Most read their inputs in the early one and write their results in the late. */
    public enum Role {
        USE,
        /** An input that has to outlast the results and the clobbered registers, and so shares with none of them. */
        LATE_USE,
        DEF,
        /** A result that is written before all inputs are read, and so shares only with an input tied to it. */
        EARLY_DEF
    }

    /** Where the value has to be. */
    public enum Constraint {
        /** In any register of its class. */
        REGISTER,
        /** In a register or a stack slot, or for a constant its {@link Literal}. */
        ANY,
        /** Like {@link #ANY}, but it is read only on a path that is hardly ever taken, so it earns no register. */
        COLD,
        /** In one given location. */
        FIXED,
        /** Where its partner will be, which is an early result: the instruction works in place. */
        TIED
    }

    public boolean isDefinition() {
        return role == Role.DEF || role == Role.EARLY_DEF;
    }
}

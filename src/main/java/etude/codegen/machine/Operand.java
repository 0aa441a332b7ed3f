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
        /** An input that is still needed in the late half, so it cannot be in a result's or a clobbered register. */
        LATE_USE,
        DEF,
        /**
         * An early-clobber result. It is written before all inputs are read, so only a tied input shares its location.
         */
        EARLY_DEF
    }

    /** Where the value has to be. */
    public enum Constraint {
        /** In any register of its class. */
        REGISTER,
        /** In a register or a stack slot, or for a constant its {@link Literal}. */
        ANY,
        /** Like {@link #ANY}, but it is read only on a path that is rarely taken, so it adds no spill cost. */
        COLD,
        /** In one given location. Textbooks call such an operand precoloured. */
        FIXED,
        /** In the location of its partner, which is an early result, as in a two-address instruction. */
        TIED
    }

    public boolean isDefinition() {
        return role == Role.DEF || role == Role.EARLY_DEF;
    }
}

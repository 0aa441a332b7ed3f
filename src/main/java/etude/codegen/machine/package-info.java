/**
 * The machine IR: a target's instructions on an unlimited supply of virtual registers, still in SSA form, and the
 * {@link etude.codegen.machine.Allocation} that maps those onto a real machine.
 *
 * <p>The shared back end does not know what an instruction does. It sees only which values the instruction reads and
 * writes, where they have to be, and which registers it destroys.
 *
 * <p>Read {@code MachineFunction}, {@code MachineBlock}, {@code MachineInstruction} and {@code Operand} for the code,
 * then {@code Machine} and {@code Location} for the locations, and last {@code Allocation}.
 */
@NullMarked
package etude.codegen.machine;

import org.jspecify.annotations.NullMarked;

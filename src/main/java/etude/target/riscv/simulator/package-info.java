/**
 * A small substitute for RARS: an {@link etude.target.riscv.simulator.Assembler} for the text that Etude writes, and a
 * {@link etude.target.riscv.simulator.Processor} that runs it. It has the memory map of RARS, refuses what RARS finds
 * out of range, and counts instructions as RARS does.
 */
@NullMarked
package etude.target.riscv.simulator;

import org.jspecify.annotations.NullMarked;

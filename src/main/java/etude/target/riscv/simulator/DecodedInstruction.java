package etude.target.riscv.simulator;

/**
 * A real instruction with its fields taken apart. A field that it does not have is 0.
 *
 * @param immediate for a branch or a jump, the distance in bytes; for {@code lui}, the value already shifted
 * @param line where it stands in the text, from 1
 */
record DecodedInstruction(Mnemonic mnemonic, int rd, int rs1, int rs2, int immediate, int line) {}

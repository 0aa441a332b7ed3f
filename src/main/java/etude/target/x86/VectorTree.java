package etude.target.x86;

import etude.codegen.machine.VirtualRegister;
import etude.ir.Instruction;
import java.util.List;

/**
 * The instructions that compute a vector, as an expression tree. {@link VectorRules} builds it, and
 * {@link VectorEmitter} emits it. An AVX instruction has a destination of its own, so no input is overwritten.
 */
sealed interface VectorTree permits VectorTree.Held, VectorTree.Load, VectorTree.Apply, Argument.VectorConstant {
    /** A vector that has been computed already. */
    record Held(VirtualRegister register) implements VectorTree {}

    /** The 32 bytes that a {@code get_vector} reads. */
    record Load(Instruction access) implements VectorTree {}

    /**
     * One instruction. Its inputs are in the order of the IR, which is the opposite of that in AT&amp;T syntax.
     *
     * @param inMemory the index of the one input that may be in memory
     */
    record Apply(String mnemonic, List<VectorTree> inputs, int inMemory, int immediate) implements VectorTree {
        /** For {@link #inMemory} and {@link #immediate}, if the instruction has none. */
        static final int NONE = -1;
    }

    static VectorTree unary(String mnemonic, VectorTree input) {
        return new Apply(mnemonic, List.of(input), 0, Apply.NONE);
    }

    static VectorTree binary(String mnemonic, VectorTree left, VectorTree right) {
        return new Apply(mnemonic, List.of(left, right), 1, Apply.NONE);
    }

    /** Like {@link #binary}, but it moves an input that is in memory to the right. */
    static VectorTree commutative(String mnemonic, VectorTree left, VectorTree right) {
        boolean isInMemory = left instanceof Load || left instanceof Argument.VectorConstant;
        return isInMemory ? binary(mnemonic, right, left) : binary(mnemonic, left, right);
    }

    static VectorTree shift(String mnemonic, VectorTree input, int count) {
        return new Apply(mnemonic, List.of(input), Apply.NONE, count);
    }

    static VectorTree blend(VectorTree mask, VectorTree ifTrue, VectorTree ifFalse) {
        return new Apply("vblendvpd", List.of(ifFalse, ifTrue, mask), 1, Apply.NONE);
    }

    /** The constant with the same 64 bits in each of four lanes. */
    static Argument.VectorConstant splat(long bits) {
        return new Argument.VectorConstant(List.of(bits, bits, bits, bits));
    }
}

package etude.opt.scalar;

import etude.ir.Block;
import etude.ir.BranchHint;
import etude.ir.Constant;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.build.Emitter;

/**
 * Algebraic simplification: replaces each instruction by something cheaper where {@link Algebra} knows how. These
 * are the peephole optimizations of the IR, with constant folding as the simplest.
 *
 * <p>Blocks are taken in reverse postorder, so the operands of an instruction are already as simple as they get.
 */
public final class AlgebraicSimplification {
    private final Emitter emitter;
    private final Algebra algebra;

    private AlgebraicSimplification(Function function) {
        emitter = new Emitter(function.entry(), function.span());
        algebra = new Algebra(emitter);
    }

    public static void run(Function function) {
        AlgebraicSimplification simplify = new AlgebraicSimplification(function);
        function.blocks().forEach(simplify::rewrite);
    }

    private void rewrite(Block block) {
        emitter.enter(block);
        for (Instruction instruction : block.takeInstructions()) {
            emitter.at(instruction.span());
            switch (instruction.opcode()) {
                case CHECK -> check(instruction);
                case BRANCH -> branch(instruction);
                default -> compute(instruction);
            }
        }
    }

    private void check(Instruction check) {
        if (!check.operand(0).equals(Constant.bool(true))) {
            emitter.append(check);
        }
    }

    // branch (not c), a, b  =>  branch c, b, a
    private void branch(Instruction branch) {
        if (branch.operand(0) instanceof Instruction not && not.is(Opcode.NOT)) {
            BranchHint hint = branch.hint();
            emitter.branch(hint == null ? null : hint.opposite(), not.operand(0), branch.edge(1), branch.edge(0));
        } else {
            emitter.append(branch);
        }
    }

    private void compute(Instruction instruction) {
        Value simpler = algebra.simplify(instruction.opcode(), instruction.type(), instruction.operands());
        if (simpler == null) {
            emitter.append(instruction);
            return;
        }
        if (simpler instanceof Local local && local.name().isEmpty()) {
            local.setName(instruction.name());
        }
        instruction.replaceWith(simpler);
    }
}

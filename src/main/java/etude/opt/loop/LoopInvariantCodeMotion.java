package etude.opt.loop;

import static java.util.Objects.requireNonNull;

import etude.ir.Block;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.analysis.AliasAnalysis;
import etude.ir.analysis.BlockFrequencies;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.analysis.Uses;
import java.util.HashMap;
import java.util.Map;

/**
 * Loop-invariant code motion: an instruction whose value is the same in every iteration is hoisted into the preheader.
 * Aho, Lam, Sethi and Ullman, "Compilers", section 9.5.
 *
 * <p>The loop may not have run the instruction at all, so it must be harmless: pure, or the load of a global. One with
 * a precondition moves only from the top of the header, where nothing inside the loop can be what ensures it. Inner
 * loops go first, so an instruction can leave several.
 */
public final class LoopInvariantCodeMotion {
    private final AliasAnalysis effects;
    private final Loops loops;
    private final BlockFrequencies frequencies;
    private final Map<Loop, Long> writes;
    private final Uses uses;

    /** The instructions that have moved, and where they are now. */
    private final Map<Local, Block> moved = new HashMap<>();

    private LoopInvariantCodeMotion(Loops loops, AliasAnalysis effects) {
        this.effects = effects;
        this.loops = loops;
        frequencies = new BlockFrequencies(loops);
        writes = effects.writesOf(loops);
        uses = new Uses(loops.flow().function());
    }

    public static void run(Program program) {
        AliasAnalysis effects = new AliasAnalysis(program);
        program.forEachFunction(function -> run(Preheaders.ensure(Loops.of(function)), effects));
    }

    /** Takes the loops of one function, with their preheaders. It moves no edge, so they are still true afterward. */
    static void run(Loops loops, AliasAnalysis effects) {
        if (!loops.innermostFirst().isEmpty()) {
            loops.innermostFirst().forEach(new LoopInvariantCodeMotion(loops, effects)::hoistFrom);
        }
    }

    private void hoistFrom(Loop loop) {
        Block preheader = Preheaders.of(loop, loops);
        for (Block block : loop.ownBlocks()) {
            // What runs less often than the loop is entered is better off where it is.
            if (frequencies.of(block) > frequencies.of(preheader)) {
                hoistFrom(block, loop, preheader);
            }
        }
    }

    private void hoistFrom(Block block, Loop loop, Block preheader) {
        boolean isSureToRun = block.equals(loop.header());
        for (Instruction instruction : block.takeInstructions()) {
            if (canMove(instruction, isSureToRun) && isInvariant(instruction, loop)) {
                preheader.body().add(instruction);
                moved.put(instruction, preheader);
            } else {
                block.instructions().add(instruction);
                isSureToRun &= instruction.effect().isRemovable();
            }
        }
    }

    private boolean canMove(Instruction instruction, boolean isSureToRun) {
        // A vector would not survive a call or an end_vectors in the loop.
        return !instruction.type().isVector()
                && switch (instruction.effect()) {
                    case PURE -> !isFusedWithAJump(instruction);
                    case GUARDED, READS -> isSureToRun || instruction.is(Opcode.GET_GLOBAL);
                    default -> false;
                };
    }

    // Such a comparison costs nothing where it is, and on its own would take up a register.
    private boolean isFusedWithAJump(Instruction instruction) {
        return instruction.opcode().isComparison()
                && uses.of(instruction).stream().anyMatch(user -> user.is(Opcode.BRANCH) || user.is(Opcode.CHECK));
    }

    private boolean isInvariant(Instruction instruction, Loop loop) {
        for (Value operand : instruction.operands()) {
            if (operand instanceof Local local
                    && loops.contains(loop, moved.getOrDefault(local, uses.blockOf(local)))) {
                return false;
            }
        }
        return (effects.reads(instruction) & requireNonNull(writes.get(loop))) == 0;
    }
}

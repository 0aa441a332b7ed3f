package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Opcode;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.build.Copier;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loop rotation copies the tests at the top of a loop in front of it, which leaves the originals at its bottom. Muchnick, "Advanced
 * Compiler Design and Implementation", section 18.5, calls it loop inversion.
 *
 * <pre>
 * while (test) body    =&gt;    if (test) do body while (test)
 * </pre>
 *
 * <p>Block layout saves the jump in any loop, so this pass takes only loops with a call. There it gives a loop that
 * does not run an exit before the prologue and the hoisted invariants. That is the base case of a recursive
 * function, and so most of its calls.
 */
public final class LoopRotation {
    /** The most instructions to copy for one loop. */
    private static final int BUDGET = 12;

    private final Loops loops;
    private final LoopCopies copies;

    private LoopRotation(Loops loops) {
        this.loops = loops;
        copies = new LoopCopies(loops.flow().function());
    }

    public static void run(Function function) {
        Loops loops = Loops.of(function);
        if (loops.innermostFirst().stream().anyMatch(LoopRotation::hasCall)) {
            new LoopRotation(Preheaders.ensure(loops)).rotateAll();
        }
    }

    private void rotateAll() {
        for (Loop loop : loops.innermostFirst()) {
            if (hasCall(loop)) {
                rotate(loop);
            }
        }
        copies.repairSsa();
    }

    private static boolean hasCall(Loop loop) {
        return loop.ownBlocks().stream().flatMap(block -> block.body().stream()).anyMatch(each -> each.is(Opcode.CALL));
    }

    private void rotate(Loop loop) {
        Copier copier = copies.copy(tests(loop));
        Edge entry = Preheaders.of(loop, loops).edges().get(0);
        entry.redirect(copier.copyOf(loop.header()), entry.arguments());
    }

    /** The blocks from the header on that compute a little, and then either leave the loop or go on to the next. */
    private List<Block> tests(Loop loop) {
        List<Block> tests = new ArrayList<>();
        int size = 0;
        Block block = loop.header();
        while (true) {
            size += block.instructions().size();
            Block next = onlySuccessorInLoop(block, loop);
            if (next == null || size > BUDGET || block.body().stream().anyMatch(each -> each.effect() != Effect.PURE)) {
                return tests;
            }
            tests.add(block);
            block = next;
        }
    }

    private @Nullable Block onlySuccessorInLoop(Block block, Loop loop) {
        List<Block> inside = block.edges().stream()
                .map(Edge::target)
                .filter(target -> loops.contains(loop, target))
                .toList();
        boolean isTest = block.edges().size() == 2 && inside.size() == 1;
        return isTest && loops.flow().incoming(inside.get(0)).size() == 1 ? inside.get(0) : null;
    }
}

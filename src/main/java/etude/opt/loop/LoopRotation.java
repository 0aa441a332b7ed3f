package etude.opt.loop;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Effect;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Local;
import etude.ir.Opcode;
import etude.ir.Value;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import etude.ir.build.Copier;
import etude.ir.build.SsaVariables;
import etude.ir.build.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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

    /** A value of a test, which now has two definitions, and the header of the loop whose tests keep the first. */
    private record Duplicated(Variable variable, Block header) {}

    private final Loops loops;
    private final SsaVariables variables = new SsaVariables();
    private final Map<Value, Duplicated> duplicated = new HashMap<>();
    private final Map<Block, Block> headersOfTests = new HashMap<>();

    private LoopRotation(Loops loops) {
        this.loops = loops;
    }

    public static void run(Function function) {
        Loops loops = Loops.of(function);
        if (loops.innermostFirst().stream().anyMatch(LoopRotation::hasCall)) {
            new LoopRotation(Preheaders.ensure(loops)).rotateIn(function);
        }
    }

    private void rotateIn(Function function) {
        for (Loop loop : loops.innermostFirst()) {
            if (hasCall(loop)) {
                rotate(loop);
            }
        }
        function.blocks().forEach(this::repairUses);
        variables.complete(function);
    }

    private static boolean hasCall(Loop loop) {
        return loop.ownBlocks().stream().flatMap(block -> block.body().stream()).anyMatch(each -> each.is(Opcode.CALL));
    }

    private void rotate(Loop loop) {
        List<Block> tests = tests(loop);
        Copier copier = new Copier(loop.header().function());
        copier.copy(tests);
        Edge entry = Preheaders.of(loop, loops).edges().get(0);
        entry.redirect(copier.copyOf(loop.header()), entry.arguments());
        for (Block test : tests) {
            headersOfTests.put(test, loop.header());
            List<Local> defined = new ArrayList<>(test.parameters());
            defined.addAll(test.body());
            for (Local local : defined) {
                Variable variable = new Variable(local.name(), local.type());
                variables.write(test, variable, local);
                variables.write(copier.copyOf(test), variable, copier.copyOf(local));
                duplicated.put(local, new Duplicated(variable, loop.header()));
            }
        }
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

    /** Outside the tests themselves, a value may now come from either definition, so it needs SSA form anew. */
    private void repairUses(Block block) {
        for (Instruction instruction : block.instructions()) {
            instruction.mapInputs(input -> {
                Duplicated value = input instanceof Local ? duplicated.get(input) : null;
                if (value == null || value.header().equals(headersOfTests.get(block))) {
                    return input;
                }
                return variables.read(block, value.variable());
            });
        }
    }
}

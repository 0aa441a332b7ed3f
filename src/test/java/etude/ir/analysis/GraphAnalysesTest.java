package etude.ir.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.build.Emitter;
import etude.ir.build.Tidy;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Holds the fast graph algorithms against their definitions, on random graphs. */
class GraphAnalysesTest {
    @Property(tries = 300, seed = "1")
    void aBlockDominatesThoseThatCannotBeReachedWithoutIt(@ForAll long seed) {
        Function function = randomGraph(seed);
        Dominators dominators = new Dominators(new ControlFlow(function));
        for (Block a : function.blocks()) {
            Set<Block> without = reachable(function.entry(), a);
            for (Block b : function.blocks()) {
                assertThat(dominators.dominates(a, b)).isEqualTo(!without.contains(b));
            }
        }
    }

    @Property(tries = 300, seed = "2")
    void aLoopHoldsTheBlocksThatReachABackEdgeWithoutPassingItsHeader(@ForAll long seed) {
        Loops loops = Loops.of(randomGraph(seed));
        for (Block header : loops.flow().order()) {
            List<Block> latches = loops.flow().incoming(header).stream()
                    .map(ControlFlow.Incoming::source)
                    .filter(source -> loops.dominators().dominates(header, source))
                    .toList();
            assertThat(loops.isHeader(header)).isEqualTo(!latches.isEmpty());
            for (Block block :
                    latches.isEmpty() ? List.<Block>of() : loops.flow().order()) {
                boolean inside = block.equals(header) || !Collections.disjoint(reachable(block, header), latches);
                assertThat(loops.contains(loops.loopOf(header), block)).isEqualTo(inside);
            }
        }
    }

    @Property(tries = 300, seed = "3")
    void componentsComeAfterThoseThatTheyReach(@ForAll long seed) {
        Function function = randomGraph(seed);
        Map<Block, Integer> positions = new HashMap<>();
        List<List<Block>> components = StronglyConnectedComponents.of(function.blocks(), GraphAnalysesTest::successors);
        components.forEach(each -> each.forEach(block -> positions.put(block, components.indexOf(each))));
        for (Block a : function.blocks()) {
            for (Block b : reachable(a, null)) {
                int expectedOrder = reachable(b, null).contains(a) ? 0 : 1;
                assertThat(positions.get(a).compareTo(positions.get(b))).isEqualTo(expectedOrder);
            }
        }
    }

    private static Function randomGraph(long seed) {
        Random random = new Random(seed);
        Span span = new Span(0, 0);
        Function function = new Program(new SourceFile("random", ""))
                .newFunction("f", new FunctionType(List.of(), Primitive.VOID), span);
        List<Block> targets = Stream.generate(() -> function.newBlock("b"))
                .limit(1 + random.nextInt(12))
                .toList();
        Supplier<Block> target = () -> targets.get(random.nextInt(targets.size()));
        for (Block block : function.blocks()) {
            Emitter emitter = new Emitter(block, span);
            switch (random.nextInt(8)) {
                case 0 -> emitter.returnVoid();
                case 1, 2 -> emitter.jump(target.get());
                default -> emitter.branch(Constant.bool(true), target.get(), target.get());
            }
        }
        Tidy.up(function);
        return function;
    }

    private static Set<Block> reachable(Block from, Block avoided) {
        Set<Block> seen = new HashSet<>();
        Deque<Block> worklist = new ArrayDeque<>(List.of(from));
        while (!worklist.isEmpty()) {
            Block block = worklist.pop();
            if (!block.equals(avoided) && seen.add(block)) {
                worklist.addAll(successors(block));
            }
        }
        return seen;
    }

    private static List<Block> successors(Block block) {
        return block.edges().stream().map(Edge::target).toList();
    }
}

package etude.ir.build;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Routine;
import etude.ir.Value;
import etude.source.SourceFile;
import etude.source.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SsaVariablesTest {
    private static final Span SPAN = new Span(0, 0);

    /** On any graph, a walk that follows parameters sees at each read what a plain variable would hold. */
    @Property(tries = 1000, seed = "1")
    void everyReadFindsTheLastWrite(@ForAll long seed) {
        Random random = new Random(seed);
        Function function = new Program(new SourceFile("random", ""))
                .newFunction("f", new FunctionType(List.of(), Primitive.VOID), SPAN);
        List<Block> targets = Stream.generate(() -> function.newBlock("b"))
                .limit(1 + random.nextInt(14))
                .toList();
        SsaVariables variables = new SsaVariables();
        Variable x = new Variable("x", Primitive.I32);
        Map<Block, Value> writes = new HashMap<>();
        for (Block block : function.blocks()) {
            Emitter emitter = new Emitter(block, SPAN);
            emitter.runtime(Routine.PRINTLN_I32, variables.read(block, x));
            if (random.nextInt(4) == 0) {
                writes.put(block, Constant.i32(block.id() + 1));
                variables.write(block, x, writes.get(block));
            }
            Block next = targets.get(Math.min(block.id(), targets.size() - 1));
            emitter.branch(Constant.bool(true), next, targets.get(random.nextInt(targets.size())));
        }
        variables.complete(function);

        Map<Value, Value> parameters = new HashMap<>();
        Value expected = Constant.i32(0);
        Block block = function.entry();
        for (int step = 0; step < 200; step++) {
            Value read = block.instructions().get(0).operand(0);
            assertThat(parameters.getOrDefault(read, read)).isEqualTo(expected);
            expected = writes.getOrDefault(block, expected);
            Edge edge = block.edges().get(random.nextInt(2));
            block = edge.target();
            for (Parameter parameter : block.parameters()) {
                parameters.put(parameter, parameters.getOrDefault(edge.argument(0), edge.argument(0)));
            }
        }
    }

    @Test
    void workGrowsWithTheWritesAndNotWithVariablesTimesJoins() {
        int count = 5_000;
        Function function = new Program(new SourceFile("many", ""))
                .newFunction("f", new FunctionType(List.of(Primitive.BOOL), Primitive.VOID), SPAN);
        Builder builder = new Builder(function);
        List<Variable> all = Stream.generate(() -> new Variable("v", Primitive.I32))
                .limit(count)
                .toList();
        for (Variable variable : all) {
            Block then = builder.newBlock("then");
            Block join = builder.newBlock("join");
            builder.branch(function.parameters().get(0), then, join);
            builder.enter(then);
            builder.write(variable, Constant.i32(1));
            builder.jump(join);
            builder.enter(join);
        }
        all.forEach(variable -> builder.runtime(Routine.PRINTLN_I32, builder.read(variable)));
        builder.returnVoid();
        builder.finish();

        assertThat(function.localCount()).isLessThan(10 * count);
    }
}

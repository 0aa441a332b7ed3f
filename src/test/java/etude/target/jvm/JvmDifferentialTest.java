package etude.target.jvm;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Block;
import etude.ir.Constant;
import etude.ir.CostModel;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Opcode;
import etude.ir.Operation;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Emitter;
import etude.opt.Pipeline;
import etude.opt.RandomFunctions;
import etude.target.Outcome;
import etude.target.RunCase;
import etude.target.TargetException;
import etude.target.interp.InterpTarget;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** Compares the JVM target with the interpreter, on programs as they are and padded until they have to be split. */
class JvmDifferentialTest {
    @Property(tries = 200, seed = "1", shrinking = ShrinkingMode.OFF)
    void randomPrograms(@ForAll long seed, @ForAll boolean optimize) throws IOException, TargetException {
        assertThat(Outcome.of(new JvmTarget(), compiled(seed, optimize))).isEqualTo(expected(seed));
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void randomProgramsSplitAtRandom(@ForAll long seed, @ForAll boolean optimize) throws IOException, TargetException {
        SizeCheckingTarget target = new SizeCheckingTarget();
        assertThat(Outcome.of(target, padded(compiled(seed, optimize), seed, 1)))
                .isEqualTo(expected(seed));
        assertThat(target.partCount()).isPositive();
    }

    /** These files bring the types and the memory operations that the random programs lack. */
    @Test
    void runTestsSplitAtRandom() throws IOException, TargetException {
        Set<String> names = Set.of("block-parameters.ir", "calls.ir", "loops.ir", "many-arguments.ir", "references.ir");
        List<RunCase> cases = RunCase.all().stream()
                .filter(each -> names.contains(each.name()))
                .toList();
        assertThat(cases).hasSameSizeAs(names);
        for (RunCase each : cases) {
            assertThat(Outcome.of(new SizeCheckingTarget(), padded(each.program(), 3, 7)))
                    .as(each.name())
                    .isEqualTo(each.expected());
        }
    }

    private static Outcome expected(long seed) throws IOException, TargetException {
        return Outcome.of(new InterpTarget(), RandomFunctions.program(seed));
    }

    private static Program compiled(long seed, boolean optimize) {
        Program program = RandomFunctions.program(seed);
        Pipeline.run(program, Pipeline.payingUnder(CostModel.JUST_IN_TIME, Pipeline.PASSES), optimize, pass -> {});
        return program;
    }

    /** Puts runs of checks that always pass into every {@code step}-th function, enough to fill two methods. */
    private static Program padded(Program program, long seed, int step) {
        Random random = new Random(seed);
        Operation check = new Operation(Opcode.CHECK, Primitive.VOID, null, "padding");
        List<Value> operands = List.of(Constant.bool(true), Constant.i32(1), Constant.i32(2), Constant.i32(3));
        for (int index = 0; index < program.functions().size(); index += step) {
            Function function = program.functions().get(index);
            for (int run = 0; run < 4; run++) {
                Block block =
                        function.blocks().get(random.nextInt(function.blocks().size()));
                List<Instruction> instructions = block.takeInstructions();
                int position = random.nextInt(instructions.size());
                Emitter emitter = new Emitter(block, function.span());
                instructions.subList(0, position).forEach(emitter::append);
                for (int i = 0; i < 150; i++) {
                    emitter.emit(check, operands);
                }
                instructions.subList(position, instructions.size()).forEach(emitter::append);
            }
        }
        return program;
    }
}

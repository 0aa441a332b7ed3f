package etude.codegen.layout;

import static org.assertj.core.api.Assertions.assertThat;

import etude.codegen.CompiledFunction;
import etude.codegen.IrSamples;
import etude.codegen.ToyMachine;
import etude.codegen.machine.MachineBlock;
import java.util.List;
import org.junit.jupiter.api.Test;

class LayoutTest {
    private static CompiledFunction compile(String text) {
        ToyMachine machine = new ToyMachine(8, 0);
        return CompiledFunction.of(machine.select(IrSamples.function(text)), machine);
    }

    private static List<String> orderOf(String text) {
        return compile(text).layout().order().stream().map(MachineBlock::label).toList();
    }

    @Test
    void aLoopIsContiguousAndEndsInItsTestAndErrorsComeLast() {
        assertThat(orderOf("""
                function @f(%n: i64) -> i64 {
                entry:
                  jump test(%n)
                test(%i: i64):
                  %c: bool = le %i, 0L
                  branch %c, done, body
                done:
                  return %i
                body:
                  %b: bool = eq %i, 7L
                  branch %b, error, latch
                error:
                  fail else "seven"
                latch:
                  %j: i64 = sub %i, 1L
                  jump test(%j)
                }
                """)).containsExactly("entry", "body", "latch", "test", "done", "error");
    }

    @Test
    void aCycleOfEmptyBlocksWithTwoEntrancesKeepsOne() {
        assertThat(orderOf("""
                function @f(%c: bool) -> void {
                entry:
                  branch %c, a, b
                a:
                  jump b
                b:
                  jump a
                }
                """)).hasSize(2).startsWith("entry");
    }

    @Test
    void onlyThePathThatCallsHasAPrologue() {
        CompiledFunction compiled = compile("""
                function @f(%n: i64) -> i64 {
                entry:
                  %c: bool = lt %n, 2L
                  branch %c, base, step
                base:
                  return %n
                step:
                  %m: i64 = sub %n, 1L
                  %r: i64 = call @f, %m
                  %s: i64 = add %r, %n
                  return %s
                }
                """);
        assertThat(compiled.function().blocks())
                .filteredOn(compiled.shrinkWrapping()::hasFrame)
                .allMatch(compiled.shrinkWrapping()::hasPrologue)
                .map(MachineBlock::label)
                .containsExactly("step");
    }
}

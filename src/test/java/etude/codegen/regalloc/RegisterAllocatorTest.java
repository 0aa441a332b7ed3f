package etude.codegen.regalloc;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import etude.codegen.IrSamples;
import etude.codegen.RandomPrograms;
import etude.codegen.ToyMachine;
import etude.codegen.check.AllocationChecker;
import etude.codegen.machine.Allocation;
import etude.codegen.machine.Literal;
import etude.codegen.machine.MachineBlock;
import etude.codegen.machine.MachineFunction;
import etude.codegen.machine.MachineInstruction;
import etude.codegen.machine.Move;
import etude.codegen.machine.Register;
import etude.codegen.machine.StackSlot;
import etude.ir.Function;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class RegisterAllocatorTest {
    private final ToyMachine machine = new ToyMachine(4, 0);

    @Property(tries = 150, seed = "1", shrinking = ShrinkingMode.OFF)
    void satisfiesTheChecker(@ForAll long seed, @ForAll @IntRange(min = 4, max = 9) int registers) {
        ToyMachine toy = new ToyMachine(registers, seed);
        for (Function source : RandomPrograms.program(seed, 2).functions()) {
            MachineFunction function = toy.selectAtRandom(source);
            Allocation allocation = RegisterAllocator.allocate(function, toy);
            assertThatCode(() -> AllocationChecker.check(function, toy, allocation))
                    .doesNotThrowAnyException();
        }
    }

    /** The moves of the function {@code @f}, each as its block's label and its kind. */
    private List<String> movesOf(String text) {
        MachineFunction function = machine.select(IrSamples.function(text));
        Allocation allocation = RegisterAllocator.allocate(function, machine);
        AllocationChecker.check(function, machine, allocation);
        List<String> moves = new ArrayList<>();
        for (MachineBlock block : function.blocks()) {
            for (MachineInstruction instruction : block.instructions()) {
                allocation.movesBefore(instruction).forEach(move -> moves.add(block.label() + " " + kindOf(move)));
            }
        }
        return moves;
    }

    private static String kindOf(Move move) {
        if (move.from() instanceof Literal) {
            return "constant";
        }
        return move.to() instanceof StackSlot ? "store" : move.from() instanceof StackSlot ? "load" : "copy";
    }

    @Test
    void aLoopVariableKeepsOneRegister() {
        assertThat(movesOf("""
                function @f(%n: i64) -> i64 {
                entry:
                  jump loop(%n, 1L)
                loop(%i: i64, %p: i64):
                  %q: i64 = mul %p, %i
                  %j: i64 = sub %i, 1L
                  %c: bool = gt %j, 0L
                  branch %c, loop(%j, %q), done
                done:
                  return %q
                }
                """)).containsExactly("entry constant");
    }

    @Test
    void aValueIsSavedOnlyOnThePathThatCalls() {
        assertThat(movesOf("""
                function @f(%n: i64) -> i64 {
                entry:
                  jump loop(%n)
                loop(%i: i64):
                  %j: i64 = sub %i, 1L
                  %r: bool = eq %j, 7L
                  branch %r, rare, latch
                rare:
                  %e: bool = runtime end_of_input
                  jump latch
                latch:
                  %c: bool = gt %j, 0L
                  branch %c, loop(%j), done
                done:
                  return %j
                }
                """)).containsExactly("rare store", "rare load");
    }

    @Test
    void aValueThatALoopDoesNotUseIsSpilledAroundIt() {
        assertThat(movesOf("""
                function @f(%idle: i64, %a: i64, %b: i64, %n: i64) -> i64 {
                entry:
                  jump loop(%n)
                loop(%i: i64):
                  %j: i64 = sub %i, %a
                  %c: bool = gt %j, %b
                  branch %c, loop(%j), done
                done:
                  %r: i64 = add %idle, %j
                  return %r
                }
                """)).containsExactly("entry store", "done load");
    }

    @Test
    void aValueIsStoredOnceForManyCalls() {
        assertThat(movesOf("""
                function @f(%n: i64) -> i64 {
                entry:
                  jump loop
                loop:
                  %a: i64 = mul %n, %n
                  %b: i64 = add %a, %n
                  %c: bool = runtime end_of_input
                  branch %c, loop, done
                done:
                  return %b
                }
                """))
                .containsOnlyOnce("entry store")
                .filteredOn("loop store"::equals)
                .hasSize(1);
    }

    @Test
    void aConstantIsRematerializedRatherThanStored() {
        assertThat(movesOf("""
                function @f() -> void {
                entry:
                  jump loop
                loop:
                  %x: i64 = runtime read_integer_line else "no"
                  %c: bool = gt %x, 123456789L
                  branch %c, loop, done
                done:
                  return
                }
                """)).containsExactly("loop constant");
    }

    @Test
    void theIntervalsShowAValueSpilledAroundACall() {
        MachineFunction function = machine.select(IrSamples.function("""
                function @f(%n: i64) -> i64 {
                entry:
                  %a: i64 = add %n, 1L
                  %c: bool = runtime end_of_input
                  return %a
                }
                """));
        List<Allocation.LiveInterval> intervals = RegisterAllocator.allocate(function, machine).intervals().stream()
                .filter(interval -> interval.value().name().equals("a"))
                .toList();
        assertThat(intervals)
                .map(interval -> interval.from() + ".." + interval.to()
                        + (interval.location() instanceof Register ? " register" : " slot"))
                .containsExactly("5..6 register", "6..10 slot", "10..11 register");
    }
}

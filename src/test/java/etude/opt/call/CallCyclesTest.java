package etude.opt.call;

import static org.assertj.core.api.Assertions.assertThat;

import etude.ir.Function;
import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import etude.ir.text.IrParser;
import etude.source.SourceFile;
import org.junit.jupiter.api.Test;

class CallCyclesTest {
    @Test
    void aCycleMayPassThroughAFunctionValue() {
        Program program = IrParser.parse(new SourceFile("a.ir", """
                entry @main
                global @next: fn() -> void
                function @main() -> void {
                entry:
                  set_global @next @step
                  call @step
                  call @self
                  return
                }
                function @step() -> void {
                entry:
                  call @leaf
                  call @dispatch
                  return
                }
                function @dispatch() -> void {
                entry:
                  %f: fn() -> void = get_global @next
                  call %f
                  return
                }
                function @self() -> void {
                entry:
                  call @self
                  return
                }
                function @leaf() -> void {
                entry:
                  return
                }
                """));
        CallCycles cycles = new CallCycles(new CallGraph(program));
        assertThat(program.functions())
                .filteredOn(cycles::mayRecurse)
                .map(Function::name)
                .containsExactlyInAnyOrder("step", "dispatch", "self");
        assertThat(program.functions())
                .filteredOn(cycles::mayRecurseThroughOthers)
                .map(Function::name)
                .containsExactlyInAnyOrder("step", "dispatch");
    }
}

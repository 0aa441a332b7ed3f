package etude.opt;

import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import java.util.HashSet;

/** Removes the functions that the entry cannot reach. */
final class DeadFunctions {
    private DeadFunctions() {}

    static void run(Program program) {
        program.functions().retainAll(new HashSet<>(new CallGraph(program).bottomUp()));
    }
}

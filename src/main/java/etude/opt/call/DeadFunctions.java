package etude.opt.call;

import etude.ir.Program;
import etude.ir.analysis.CallGraph;
import java.util.HashSet;

/** Removes the functions that the entry cannot reach. */
public final class DeadFunctions {
    private DeadFunctions() {}

    public static void run(Program program) {
        program.functions().retainAll(new HashSet<>(new CallGraph(program).bottomUp()));
    }
}

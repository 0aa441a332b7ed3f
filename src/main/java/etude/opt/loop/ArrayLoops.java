package etude.opt.loop;

import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Program;
import etude.ir.analysis.ArrayAccess;
import etude.ir.analysis.Loop;
import etude.ir.analysis.Loops;
import java.util.ArrayList;
import java.util.List;

/** The innermost loops of a function that index an array or a string, each with a preheader. */
record ArrayLoops(Loops all, List<Loop> innermost) {
    /** The functions that may have such loops. */
    static List<Function> candidatesIn(Program program) {
        List<Function> functions = new ArrayList<>(program.functions());
        functions.removeIf(function -> !mayBeIn(function));
        return functions;
    }

    static boolean mayBeIn(Function function) {
        for (Instruction instruction : function.instructions()) {
            if (ArrayAccess.isAccess(instruction)) {
                return true;
            }
        }
        return false;
    }

    static ArrayLoops of(Function function) {
        Loops loops = Preheaders.ensure(Loops.of(function));
        List<Loop> innermost = new ArrayList<>(loops.innermostFirst());
        innermost.removeIf(loop ->
                !loop.children().isEmpty() || loop.instructions().stream().noneMatch(ArrayAccess::isAccess));
        return new ArrayLoops(loops, innermost);
    }
}

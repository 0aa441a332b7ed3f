package etude.opt.call;

import etude.ir.Block;
import etude.ir.Edge;
import etude.ir.Function;
import etude.ir.Instruction;
import etude.ir.Parameter;
import etude.ir.Program;
import etude.ir.Value;
import etude.ir.build.Copier;
import etude.ir.build.Emitter;
import etude.opt.scalar.ControlFlowCleanUp;
import java.util.List;

/** What the passes on recursive functions do with a whole body: copy it, replace it, and find its calls of itself. */
final class FunctionBodies {
    private FunctionBodies() {}

    static List<Instruction> recursiveCalls(Function function) {
        List<Instruction> calls = function.instructions();
        calls.removeIf(instruction -> !function.equals(instruction.callee()));
        return calls;
    }

    /** A copy outside the program, to experiment on or to copy from while the function itself changes. */
    static Function scratchCopy(Function function, Program program) {
        Function copy = new Program(program.source()).newFunction(function.name(), function.type(), function.span());
        replace(copy, function, copy.parameters());
        return copy;
    }

    /** Makes a function do what {@code model} does when it is given {@code arguments}. */
    static void replace(Function function, Function model, List<? extends Value> arguments) {
        Block start = new Copier(function).copy(model.blocks()).get(0);
        for (int i = 0; i < arguments.size(); i++) {
            if (arguments.get(i) instanceof Parameter parameter) {
                parameter.setName(model.parameters().get(i).name());
            }
        }
        function.entry().instructions().clear();
        new Emitter(function.entry(), function.span()).jump(new Edge(start, arguments));
        ControlFlowCleanUp.run(function);
    }
}

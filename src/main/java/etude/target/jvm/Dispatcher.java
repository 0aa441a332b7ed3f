package etude.target.jvm;

import etude.ir.Block;
import etude.ir.Function;
import etude.ir.FunctionType;
import etude.ir.Parameter;
import etude.ir.Primitive;
import etude.ir.Program;
import etude.ir.Type;
import etude.ir.build.Emitter;
import etude.source.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds a function that takes a number and some arguments, and passes the arguments on to the function that the number
 * stands for. With many functions to choose from it calls further dispatchers, so that each stays small.
 */
final class Dispatcher {
    /**
     * The function for the numbers from {@code first} up to those of the next case. It is given the number too, if it
     * has a parameter for it.
     */
    record Case(int first, Function target) {}

    private static final int MAX_CASES = 32;

    private final Program program;
    private final String name;
    private final FunctionType type;
    private final Span span;

    /** Takes the type of the dispatcher without its first parameter, the number. */
    Dispatcher(Program program, String name, FunctionType type, Span span) {
        this.program = program;
        this.name = name;
        this.type = withSelector(type);
        this.span = span;
    }

    static FunctionType withSelector(FunctionType type) {
        List<Type> parameters = new ArrayList<>(type.parameters());
        parameters.add(0, Primitive.I32);
        return new FunctionType(parameters, type.result());
    }

    /** Takes the cases in ascending order. */
    Function build(List<Case> cases) {
        if (cases.size() <= MAX_CASES) {
            return buildOne(cases);
        }
        List<Case> groups = new ArrayList<>();
        for (int start = 0; start < cases.size(); start += MAX_CASES) {
            List<Case> group = cases.subList(start, Math.min(cases.size(), start + MAX_CASES));
            groups.add(new Case(group.get(0).first(), buildOne(group)));
        }
        return build(groups);
    }

    private Function buildOne(List<Case> cases) {
        Function function = program.newFunction(name, type, span);
        List<Parameter> parameters = function.parameters();
        Emitter emitter = new Emitter(function.entry(), span);
        if (cases.isEmpty()) {
            emitter.fail("no function has this type");
            return function;
        }
        List<Switch.Arm> arms = new ArrayList<>();
        for (Case each : cases) {
            Block block = function.newBlock("case");
            int skipped = parameters.size() - each.target().parameters().size();
            Emitter caller = new Emitter(block, span);
            caller.returnValue(caller.call(each.target(), parameters.subList(skipped, parameters.size())));
            arms.add(new Switch.Arm(each.first(), block));
        }
        Switch.emit(emitter, parameters.get(0), arms);
        return function;
    }
}
